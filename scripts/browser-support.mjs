// Finds what the source uses that one of the oldest supported browsers lacks. TypeScript says what each name refers to,
// MDN's data says since when browsers have it, and esbuild knows their syntax.

import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { relative, resolve } from 'node:path';
import { transformSync } from 'esbuild';
import ts from 'typescript';

const { api, javascript } = createRequire(import.meta.url)('@mdn/browser-compat-data');

/** By MDN's names. docs/browsers.md states the same. */
export const OLDEST = { chrome: 110, firefox: 115, safari: 16, safari_ios: 16 };

const ESBUILD_TARGETS = Object.entries(OLDEST).map(([name, version]) => name.replace('safari_', '') + version);

/** Whether these fire depends on the device, not on the browser's age. */
const DEVICE_EVENT = /^(?:wheel|touch\w+)$/;

/** The source of every entry but the command line. */
export function browserEntries() {
  const { exports } = JSON.parse(readFileSync('package.json', 'utf8'));
  return Object.values(exports)
    .filter((files) => files.types)
    .map((files) => files.default.replace('dist', 'src').replace(/\.js$/, '.ts'));
}

/** Gives a line for each use that is too new, in these files and all that they import. */
export function findTooNew(entries) {
  const { config } = ts.readConfigFile('tsconfig.json', ts.sys.readFile);
  const { options } = ts.parseJsonConfigFileContent(config, ts.sys, resolve('.'));
  // With the newest library, a name is known even if the project's own setting would not compile it.
  const program = ts.createProgram(entries, { ...options, lib: ['lib.esnext.d.ts', 'lib.dom.d.ts'] });
  const usesAt = useFinder(program);
  const findings = new Set();
  for (const file of program.getSourceFiles().filter((each) => !each.isDeclarationFile)) {
    const path = relative('.', file.fileName);
    const visit = (node) => {
      // Types leave nothing in the build, but a class's `extends` does.
      if ((ts.isTypeNode(node) && !ts.isExpressionWithTypeArguments(node)) || ts.isInterfaceDeclaration(node)) return;
      for (const { name, feature, owner } of usesAt(node)) {
        const lacking = browsersLacking(feature, owner);
        if (!lacking.length || isDetected(node, name)) continue;
        const { line } = file.getLineAndCharacterOfPosition(node.getStart());
        findings.add(`${path}:${line + 1} ${name} is not in ${lacking.join(', ')}`);
      }
      ts.forEachChild(node, visit);
    };
    visit(file);
    const syntax = tooNewSyntax(file);
    if (syntax) findings.add(`${path} has syntax that is too new: ${syntax}`);
  }
  return [...findings];
}

/** A member counts only where its `owner` exists, as no code can hold a ViewTransition in a browser that has none. */
function browsersLacking(feature, owner) {
  return Object.entries(OLDEST)
    .filter(([browser, oldest]) => firstVersion(feature, browser) > Math.max(oldest, firstVersion(owner, browser)))
    .map((pair) => pair.join(' '));
}

/** The version since which the browser has the feature under its own name: Infinity if none has, 0 with no data. */
function firstVersion(feature, browser) {
  const statements = feature?.__compat?.support[browser];
  if (!statements) return 0;
  const versions = [statements]
    .flat()
    .filter(({ prefix, alternative_name, flags }) => !prefix && !alternative_name && !flags)
    .map(({ version_added, version_removed }) => [version_added, version_removed].map(versionOf))
    .toSorted(([a], [b]) => b - a);
  // One statement may end where the next begins, as when partial support became full.
  return versions.reduce((first, [added, removed]) => (removed >= first ? Math.min(added, first) : first), Infinity);
}

function versionOf(text) {
  return Number.parseFloat(String(text).replace('≤', '')) || Infinity;
}

/** A use is safe after `typeof`, before `?.`, or in code below the comment "Feature-detected: <name>". */
function isDetected(node, name) {
  const { parent } = node;
  if (ts.isTypeOfExpression(parent)) return true;
  // A global that is missing throws even before `?.`.
  if (!ts.isIdentifier(node) && parent.expression === node && parent.questionDotToken) return true;
  const { text } = node.getSourceFile();
  return Boolean(
    ts.findAncestor(
      node,
      (above) =>
        !ts.isSourceFile(above) &&
        /Feature-detected:(.*)/
          .exec(text.slice(above.pos, above.getStart()))?.[1]
          .split(/\W+/)
          .includes(name.split('.').at(-1)),
    ),
  );
}

/** Syntax is too new if esbuild would rewrite it for the oldest browsers. Gives the first line that it would. */
function tooNewSyntax({ text, fileName }) {
  const loader = fileName.endsWith('x') ? 'tsx' : 'ts';
  // esbuild counts `\p{…}` as supported only where every property of the newest Unicode is.
  const supported = { 'regexp-unicode-property-escapes': true };
  const linesFor = (target) => transformSync(text, { loader, target, supported }).code.split('\n');
  const lowered = new Set(linesFor(ESBUILD_TARGETS));
  return linesFor('esnext')
    .find((line) => !lowered.has(line))
    ?.trim();
}

/** Gives a function that lists the platform's features that a node uses, each with its entry in MDN's data. */
function useFinder(program) {
  const checker = program.getTypeChecker();
  const isPlatform = (symbol) =>
    symbol?.declarations?.some((each) => program.isSourceFileDefaultLibrary(each.getSourceFile()));

  /** The names of a type and of those that it extends, as MDN lists a mixin's members under each interface. */
  function namesOf(type) {
    if (type.isUnionOrIntersection()) return type.types.flatMap(namesOf);
    const apparent = checker.getApparentType(type);
    if (apparent.isUnionOrIntersection()) return namesOf(apparent);
    const { symbol, target = apparent } = apparent;
    const bases = target.isClassOrInterface() || checker.isTupleType(apparent) ? checker.getBaseTypes(target) : [];
    return [...(isPlatform(symbol) ? [symbol.name] : []), ...bases.flatMap(namesOf)];
  }

  function memberOf(holder, key) {
    // A cast must not hide what the value is.
    while (ts.isAsExpression(holder) || ts.isParenthesizedExpression(holder)) {
      const asCast = memberOfType(holder, key);
      if (asCast.length) return asCast;
      holder = holder.expression;
    }
    return memberOfType(holder, key);
  }

  function memberOfType(holder, key) {
    const type = checker.getNonNullableType(checker.getTypeAtLocation(holder));
    if (type.symbol?.name === 'globalThis' || namesOf(type).includes('Window')) {
      const found = globalOf(key);
      if (found.length) return found;
    }
    // The statics of `URL`, `Promise` or `Intl` are under the name of that global.
    const declaration = isPlatform(type.symbol) && type.symbol.declarations[0];
    const variable = declaration && ts.isVariableDeclaration(declaration.parent) && declaration.parent.name.text;
    if (variable) return use(`${variable}.${key}`, own(api[variable], `${key}_static`));

    const declaredIn = checker.getApparentType(type).getProperty(key)?.declarations?.[0]?.parent.symbol;
    for (const each of [...namesOf(type), ...(isPlatform(declaredIn) ? [declaredIn.name] : [])]) {
      const owner = each.replace(/^Readonly|Constructor$/, '').replace(/^IteratorObject$/, 'Iterator');
      const table = own(
        javascript.builtins,
        owner.replace(/^(Big)?(Ui|I)nt\d+\w*Array$|^Float\d+Array$/, 'TypedArray'),
      );
      const feature =
        own(table, key) ?? own(own(api, owner), key) ?? own(api[owner], key.replace(/^on(.+)/, '$1_event'));
      if (feature) return use(`${owner}.${key}`, feature, own(api, owner));
    }
    return [];
  }

  function usesOfName(node) {
    if (ts.isPropertyAccessExpression(node)) return memberOf(node.expression, node.name.text);
    if (ts.isElementAccessExpression(node) && ts.isStringLiteralLike(node.argumentExpression)) {
      return memberOf(node.expression, node.argumentExpression.text);
    }
    if (ts.isBindingElement(node) && ts.isObjectBindingPattern(node.parent)) {
      return memberOfType(node.parent, (node.propertyName ?? node.name).getText());
    }
    if (!ts.isIdentifier(node)) return [];
    const isShorthand = ts.isShorthandPropertyAssignment(node.parent);
    if (!isShorthand && (node.parent.name === node || node.parent.propertyName === node)) return [];
    const symbol = isShorthand
      ? checker.getShorthandAssignmentValueSymbol(node.parent)
      : checker.getSymbolAtLocation(node);
    const isAmbient = symbol?.valueDeclaration?.flags & ts.NodeFlags.Ambient && !symbol.parent?.name.startsWith('"');
    return isPlatform(symbol) || isAmbient ? globalOf(node.text) : [];
  }

  /** The event that a call listens for, and the options that it passes. */
  function usesOfCall({ expression, arguments: given = [] }) {
    const [first] = given;
    const listens = ts.isPropertyAccessExpression(expression)
      ? expression.name.text === 'addEventListener'
      : expression.getText() === 'addEventListener';
    const uses = [];
    if (listens && first && ts.isStringLiteralLike(first) && !DEVICE_EVENT.test(first.text)) {
      const key = `${first.text}_event`;
      const found = expression.expression ? memberOf(expression.expression, key) : [];
      // Events bubble, so one may be listed only under the elements that fire it.
      const feature = found[0]?.feature ?? api.Window[key] ?? api.Document[key] ?? api.Element[key];
      uses.push(...use(first.text, feature));
    }
    const keys = given.filter(ts.isObjectLiteralExpression).flatMap(({ properties }) => properties);
    for (const { name, feature } of usesOfName(expression)) {
      for (const key of keys.flatMap((property) => property.name?.text ?? [])) {
        uses.push(...use(`${name}.${key}`, optionOf(feature, key)));
      }
    }
    return uses;
  }

  return (node) => {
    if (ts.isCallExpression(node) || ts.isNewExpression(node)) return [...usesOfCall(node), ...usesOfRegExpCall(node)];
    if (ts.isRegularExpressionLiteral(node)) return usesOfRegExp(...node.text.split(/\/(?=\w*$)/));
    // Any text may end up in `new RegExp`.
    if (ts.isStringLiteral(node) || ts.isTemplateLiteralToken(node)) return usesOfRegExp(node.text, '');
    return usesOfName(node);
  };
}

const own = (record, key) => (record && Object.hasOwn(record, key) ? record[key] : undefined);
const use = (name, feature, owner) => (feature ? [{ name, feature, owner }] : []);

function globalOf(name) {
  return use(name, own(javascript.builtins, name) ?? own(api, name) ?? own(api.Window, name));
}

function optionOf(feature, key) {
  for (const [name, below] of Object.entries(feature)) {
    if (name === '__compat') continue;
    if (name === `options_${key}_parameter` || name === `${key}_option`) return below;
    const found = name === 'options_parameter' && optionOf(below, key);
    if (found) return found;
  }
  return undefined;
}

function usesOfRegExpCall({ expression, arguments: [, flags] = [] }) {
  return expression.getText() === 'RegExp' && flags && ts.isStringLiteralLike(flags)
    ? usesOfRegExp('', flags.text)
    : [];
}

function usesOfRegExp(source, flags) {
  const { lookbehind_assertion, modifier } = javascript.regular_expressions;
  const bare = source.replace(/\\.|\[(?:\\.|[^\]\\])*\]/gs, '_');
  return [
    ...use('lookbehind', /\(\?<[=!]/.test(bare) && lookbehind_assertion),
    ...use('modifiers', /\(\?[ims-]+:/.test(bare) && modifier),
    ...use('RegExp.unicodeSets', flags.includes('v') && javascript.builtins.RegExp.unicodeSets),
  ];
}
