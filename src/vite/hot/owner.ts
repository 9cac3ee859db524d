// Splits a module that calls `createRouter` in two: its tables with all that only they use, which can run again, and the
// rest, which makes the router and may render, and must run only once.

import type { Node } from 'oxc-parser';
import { lastNameOf, unwrap, walk, writtenKeyOf } from '../../cli/source/syntax.js';
import { declaredBy, localNames, namesUsedIn, statementsUsedBy, withoutExport, type Outline } from './outline.js';

export interface Call {
  readonly node: Node;
  /** The `routes` property of its options. Failing that, the spreads or the argument that may hold one. */
  readonly tableParts: readonly Node[];
}

export interface Owner {
  readonly calls: readonly Call[];
  /** The statements that only the tables use, imports included. */
  readonly ofTables: ReadonlySet<Node>;
  /** The imports that the tables use, whether or not the rest does. */
  readonly imports: readonly Node[];
  /** The variables of the rest that the tables use. */
  readonly shared: readonly string[];
  /** What the tables import, lazily or not. */
  readonly specifiers: readonly string[];
  /** What the rest imports. */
  readonly specifiersOfRest: readonly string[];
  /** The text of the rest. While it stays the same, an edit has touched only the tables. */
  readonly rest: string;
}

/** Nothing if it makes no router, or if its tables cannot run apart from the rest. */
export function ownerOf(outline: Outline): Owner | undefined {
  const { code, program, declarations } = outline;
  const calls = findCalls(outline);
  if (!calls?.length) return undefined;
  const tableParts = calls.flatMap((call) => call.tableParts);
  const holdsPart = (statement: Node): boolean =>
    [...tableParts, ...calls.map(({ node }) => node)].some((node) => isInside(node, statement));

  const used = statementsUsedBy(outline, tableParts, holdsPart);
  // Other modules may hold on to an export. A table is exported for its type, or for a server.
  const tables = tableParts.flatMap((part) => declarations.get(nameOf(valueOf(part))) ?? []);
  const isExported = (statement: Node): boolean =>
    withoutExport(statement) !== statement && !tables.includes(statement);
  const roots = program.body.filter((each) => !used.has(each) || holdsPart(each) || isExported(each));
  const isImport = ({ type }: Node): boolean => type === 'ImportDeclaration';
  const running = roots.filter((each) => !isImport(each) && !isExportOf(each, tables, outline));
  const ofRest = new Set([...roots, ...statementsUsedBy(outline, running, () => false, tableParts)]);
  const ofTables = new Set([...used].filter((statement) => !ofRest.has(statement)));

  const tableCode = [...tableParts, ...[...ofTables].filter((each) => !isImport(each))];
  const names = new Set(tableCode.flatMap((node) => [...namesUsedIn(node)]));
  const borrowed = [...ofRest].filter((statement) => declaredBy(statement).some((name) => names.has(name)));
  // A copy of a `let` would not follow it.
  if (borrowed.some(isReassignable)) return undefined;

  const imports = [...ofTables, ...borrowed].filter(isImport);
  const restCode = program.body.filter((statement) => !ofTables.has(statement));
  return {
    calls,
    ofTables,
    imports,
    shared: borrowed.filter((each) => !isImport(each)).flatMap(declaredBy),
    specifiers: specifiersIn([...imports, ...tableCode], []),
    specifiersOfRest: specifiersIn(restCode, tableParts),
    rest: restCode.map((statement) => textWithout(code, statement, tableParts)).join('\n'),
  };
}

function findCalls(outline: Outline): Call[] | undefined {
  const callees = new Set<string>();
  for (const statement of outline.program.body) {
    if (statement.type !== 'ImportDeclaration' || statement.source.value !== 'espalier') continue;
    for (const each of statement.specifiers) {
      if (each.type === 'ImportNamespaceSpecifier') callees.add(`${each.local.name}.createRouter`);
      if (each.type === 'ImportSpecifier' && lastNameOf(each.imported) === 'createRouter') callees.add(each.local.name);
    }
  }

  const calls: Call[] = [];
  let usesLocals = false;
  walk(outline.program, (node, ancestors) => {
    if (node.type !== 'CallExpression' || !callees.has(outline.code.slice(node.callee.start, node.callee.end))) return;
    const locals = localNames(ancestors);
    const tableParts = node.arguments[0] ? partsOf(unwrap(node.arguments[0]), outline, locals) : [];
    usesLocals ||=
      !tableParts.length || tableParts.some((part) => [...namesUsedIn(part)].some((name) => locals.has(name)));
    calls.push({ node, tableParts });
  });
  return usesLocals ? undefined : calls;
}

function partsOf(options: Node, outline: Outline, locals: ReadonlySet<string>): Node[] {
  const written = locals.has(nameOf(options)) ? options : (initialValueOf(nameOf(options), outline) ?? options);
  if (written.type !== 'ObjectExpression') return [options];
  const { properties } = written;
  const index = properties.findLastIndex((each) => each.type === 'Property' && writtenKeyOf(each) === 'routes');
  return index < 0 ? properties.filter(({ type }) => type === 'SpreadElement') : [properties[index]!];
}

function initialValueOf(name: string, { declarations }: Outline): Node | undefined {
  const node = declarations.get(name)?.map(withoutExport)[0];
  const found = node?.type === 'VariableDeclaration' && node.declarations.find(({ id }) => nameOf(id) === name)?.init;
  return found ? unwrap(found) : undefined;
}

function valueOf(part: Node): Node {
  return unwrap(part.type === 'Property' ? part.value : part.type === 'SpreadElement' ? part.argument : part);
}

function nameOf(node: Node): string {
  return node.type === 'Identifier' ? node.name : '';
}

/** Such as `export { routes }`. */
function isExportOf(statement: Node, tables: readonly Node[], { declarations }: Outline): boolean {
  if (statement.type !== 'ExportNamedDeclaration' || statement.declaration) return false;
  return statement.specifiers.every(({ local }) => tables.includes(declarations.get(nameOf(local))?.[0] ?? statement));
}

function isReassignable(statement: Node): boolean {
  const node = withoutExport(statement);
  return node.type === 'VariableDeclaration' && node.kind !== 'const';
}

export function isInside(node: Pick<Node, 'start' | 'end'>, outer: Node): boolean {
  return outer.start <= node.start && node.end <= outer.end;
}

function specifiersIn(roots: readonly Node[], holes: readonly Node[]): string[] {
  const specifiers = new Set<string>();
  for (const root of roots) {
    walk(root, (node) => {
      if (!('source' in node) || node.source?.type !== 'Literal' || holes.some((hole) => isInside(node, hole))) return;
      if (!('importKind' in node && node.importKind === 'type')) specifiers.add(String(node.source.value));
    });
  }
  return [...specifiers];
}

function textWithout(code: string, statement: Node, holes: readonly Node[]): string {
  const inside = holes.filter((hole) => isInside(hole, statement)).sort((a, b) => a.start - b.start);
  const starts = [statement.start, ...inside.map(({ end }) => end)];
  return starts.map((start, index) => code.slice(start, inside[index]?.start ?? statement.end)).join('');
}
