// Reads what the built package offers, from its declarations.

import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import ts from 'typescript';

const { exports } = JSON.parse(readFileSync('package.json', 'utf8'));

/** Each entry's name, with the file of its types. */
export const ENTRIES = Object.entries(exports)
  .filter(([, files]) => files.types)
  .map(([path, files]) => ({ name: `espalier${path.slice(1)}`, types: resolve(files.types) }));

const program = ts.createProgram(
  ENTRIES.map((entry) => entry.types),
  { module: ts.ModuleKind.NodeNext, target: ts.ScriptTarget.ES2023, strict: true, types: [] },
);
const checker = program.getTypeChecker();
const printer = ts.createPrinter({ removeComments: true });

const isOurs = (node) => node.getSourceFile().fileName.startsWith(`${resolve('dist').replaceAll('\\', '/')}/`);
const original = (symbol) => (symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol);

function hasAny(node) {
  return node.kind === ts.SyntaxKind.AnyKeyword || Boolean(node.forEachChild(hasAny));
}

function exportsOf({ types }) {
  return checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(types)));
}

export function exportedNames(entry) {
  return exportsOf(entry)
    .map((symbol) => symbol.name)
    .toSorted();
}

/** The declarations of all exports, and of every type of ours that they mention, exported or not. */
export function publicDeclarations() {
  const found = new Set();
  function add(symbol) {
    for (const declaration of original(symbol).declarations ?? []) {
      const statement = ts.isVariableDeclaration(declaration) ? declaration.parent.parent : declaration;
      if (!isOurs(statement) || !ts.isSourceFile(statement.parent ?? statement) || found.has(statement)) continue;
      found.add(statement);
      addMentioned(statement);
    }
  }
  function addMentioned(node) {
    const symbol = ts.isIdentifier(node) && checker.getSymbolAtLocation(node);
    if (symbol) add(symbol);
    node.forEachChild(addMentioned);
  }
  for (const entry of ENTRIES) exportsOf(entry).forEach(add);

  return [...found].map((statement) => ({
    file: statement.getSourceFile().fileName.split('/dist/').at(-1),
    text: printer.printNode(ts.EmitHint.Unspecified, statement, statement.getSourceFile()),
    hasAny: hasAny(statement),
  }));
}
