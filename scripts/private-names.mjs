// An app's minifier shortens variables, but cannot know which properties are private. The build shortens those.
import ts from 'typescript';
import { namesIn, publicStatements } from './public-api.mjs';

/** Every app ships these files, and no object that they define is stored, printed or handed to a framework. */
const CORE_FILE =
  /\/src\/(?:(?:support|url|match|target|navigation|data|view)\/(?!click\.ts)[^/]+|history\/(?:position|writer)\.ts)$/;

const isCore = (node) => CORE_FILE.test(node.getSourceFile().fileName);

/**
 * Gives the short name of each private property. A name is private if a class or an interface of the core declares it,
 * no public type mentions it, no string spells it, and every use of it in the source leads to the core's declarations.
 * So a bundle grows a little when code outside the core gives an unrelated property the same name.
 */
export function shortNames(program, entries) {
  const checker = program.getTypeChecker();
  const isOurs = (file) => !file.isDeclarationFile;
  const kept = new Set(
    publicStatements(program, entries, isOurs).flatMap((statement) => namesIn(statement).map(({ text }) => text)),
  );
  const candidates = new Set();
  const uses = new Map();

  function visit(node) {
    // A string in a type, as in `Pick<Plan, 'isReload'>`, never reaches the build.
    if (ts.isStringLiteralLike(node) && !ts.isLiteralTypeNode(node.parent)) kept.add(node.text);
    if (isPropertyName(node)) {
      const owner = node.parent.parent;
      if (isCore(node) && (ts.isClassLike(owner) || ts.isInterfaceDeclaration(owner))) candidates.add(node.text);
      const declarations = declarationsOf(node, checker);
      if (!declarations.length || !declarations.every(isCore)) kept.add(node.text);
      uses.set(node.text, (uses.get(node.text) ?? 0) + 1);
    }
    node.forEachChild(visit);
  }
  program.getSourceFiles().filter(isOurs).forEach(visit);

  const names = [...candidates].filter((name) => !kept.has(name)).sort((a, b) => uses.get(b) - uses.get(a));
  const supply = unusedNames((name) => uses.has(name) || kept.has(name));
  return new Map(names.map((name) => [name, supply.next().value]));
}

/** A transformer for the compiler that renames properties. */
export function renaming(shortNameOf) {
  return (context) => {
    const { factory } = context;
    function visit(node) {
      if (ts.isShorthandPropertyAssignment(node) && shortNameOf.has(node.name.text)) {
        return factory.createPropertyAssignment(shortNameOf.get(node.name.text), node.name);
      }
      if (isShorthandBinding(node) && shortNameOf.has(node.name.text)) {
        const initializer = ts.visitNode(node.initializer, visit);
        return factory.updateBindingElement(node, undefined, shortened(node.name), node.name, initializer);
      }
      if (isPropertyName(node) && shortNameOf.has(node.text)) return shortened(node);
      return ts.visitEachChild(node, visit, context);
    }
    const shortened = (name) => ts.setTextRange(factory.createIdentifier(shortNameOf.get(name.text)), name);
    return (file) => ts.visitNode(file, visit);
  };
}

function isShorthandBinding(node) {
  return (
    ts.isBindingElement(node) && ts.isObjectBindingPattern(node.parent) && !node.propertyName && !node.dotDotDotToken
  );
}

function isPropertyName(node) {
  const { parent } = node;
  if (!ts.isIdentifier(node) || !parent) return false;
  if (ts.isBindingElement(parent)) return node === (isShorthandBinding(parent) ? parent.name : parent.propertyName);
  const isMember = ts.isClassElement(parent) || ts.isTypeElement(parent) || ts.isObjectLiteralElement(parent);
  return (isMember || ts.isPropertyAccessExpression(parent) || ts.isJsxAttribute(parent)) && parent.name === node;
}

/** Where the property is declared. For a key in an object literal, that is in the type which the literal has to fit. */
function declarationsOf(name, checker) {
  const { parent } = name;
  const inType = (type) =>
    (type?.isUnion() ? type.types : [type]).flatMap(
      (member) => (member && checker.getApparentType(member).getProperty(name.text)?.declarations) ?? [],
    );
  if (ts.isBindingElement(parent)) return inType(checker.getTypeAtLocation(parent.parent));
  if (ts.isPropertyAccessExpression(parent)) return checker.getSymbolAtLocation(name)?.declarations ?? [];
  const expected = ts.isObjectLiteralExpression(parent.parent) ? inType(checker.getContextualType(parent.parent)) : [];
  return expected.length ? expected : [parent];
}

function* unusedNames(isTaken) {
  const letters = [...'etnrisoualchfpdmgvybwxkzjqETNRISOUALCHFPDMGVYBWXKZJQ'];
  for (const prefix of ['', ...letters]) {
    for (const letter of letters) if (!isTaken(prefix + letter)) yield prefix + letter;
  }
}
