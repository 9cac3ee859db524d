// Finds what a package's entries offer: their exports, and every type of the package that those mention.
import ts from 'typescript';

/** `entries` are source or declaration files of `program`, and `isOurs` tells the package's own files from others. */
export function publicStatements(program, entries, isOurs) {
  const checker = program.getTypeChecker();
  const found = new Set();

  function add(symbol) {
    const original = symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
    for (const declaration of original.declarations ?? []) {
      const statement = ts.isVariableDeclaration(declaration) ? declaration.parent.parent : declaration;
      if (!isOurs(statement.getSourceFile()) || !ts.isSourceFile(statement.parent ?? statement)) continue;
      if (found.has(statement)) continue;
      found.add(statement);
      for (const name of namesIn(statement)) {
        const mentioned = checker.getSymbolAtLocation(name);
        if (mentioned) add(mentioned);
      }
    }
  }

  for (const entry of entries) exportsOf(program, entry).forEach(add);
  return [...found];
}

export function exportsOf(program, file) {
  const checker = program.getTypeChecker();
  return checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file)));
}

/** The identifiers in a declaration, without those in its bodies and initial values. */
export function namesIn(node, names = []) {
  if (ts.isIdentifier(node)) names.push(node);
  node.forEachChild((child) => {
    const isImplementation = child === node.initializer || (child === node.body && ts.isFunctionLike(node));
    if (!isImplementation) namesIn(child, names);
  });
  return names;
}
