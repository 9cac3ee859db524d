// Marks the views that are written in a table's own module, so that the page can tell those that an edit has left alone.

import { createHash } from 'node:crypto';
import type { Node } from 'oxc-parser';
import { namesChangedIn } from '../../cli/source/changes.js';
import { fieldOf, walk, writtenKeyOf } from '../../cli/source/syntax.js';
import { RUNTIME, type Insertion } from './edits.js';
import { declaredBy, localNames, namesUsedIn, statementsUsedBy, type Outline } from './outline.js';

const VIEW_KEY = /^(?:component|matcher)$/;
const CALLBACK_KEY = /^(?:can[A-Z]\w+|resolve|title|redirectTo)$/;

interface Field {
  readonly key: string;
  readonly value: Node;
  readonly isShorthand: boolean;
  readonly locals: ReadonlySet<string>;
}

/** `runsAgain` tells the statements that an edit can replace. */
export function markOrigins(outline: Outline, runsAgain: (statement: Node) => boolean): Insertion[] {
  const { code, program, declarations } = outline;
  const isOwn = (statement: Node): boolean => statement.type !== 'ImportDeclaration' && runsAgain(statement);
  const ownUsedBy = (nodes: Node[]): Node[] =>
    [...statementsUsedBy(outline, nodes, (each) => !isOwn(each))].filter(isOwn);
  const fields = routeFieldsIn(program);

  // An old view would go on writing to the old module's variable, while the new guards read the new one.
  const changed = namesChangedIn(program);
  const callbacks = fields.filter(({ key }) => CALLBACK_KEY.test(key)).map(({ value }) => value);
  const state = ownUsedBy(callbacks).filter((statement) => declaredBy(statement).some((name) => changed.has(name)));

  return fields.flatMap(({ key, value, isShorthand, locals }): Insertion[] => {
    if (!VIEW_KEY.test(key) || value.type === 'Literal') return [];
    const own = ownUsedBy([value]);
    const isWrittenElsewhere = !own.length && /^(?:Identifier|MemberExpression)$/.test(value.type);
    if (isWrittenElsewhere || own.some((statement) => state.includes(statement))) return [];

    const nodes = [value, ...own];
    const hash = createHash('sha256');
    for (const { start, end } of nodes) hash.update(`${code.slice(start, end)}\n`);
    const isImported = (name: string): boolean => declarations.get(name)?.[0]?.type === 'ImportDeclaration';
    const uses = new Set([
      ...nodes.flatMap((node) => [...namesUsedIn(node)]).filter(isImported),
      ...[...namesUsedIn(value)].filter((name) => locals.has(name)),
    ]);
    const call = `${RUNTIME}.noteOrigin("${hash.digest('hex').slice(0, 16)}", () => [${[...uses]}], `;
    return [
      [value.start, isShorthand ? `${key}: ${call}` : call],
      [value.end, ')'],
    ];
  });
}

function routeFieldsIn(program: Node): Field[] {
  const fields: Field[] = [];
  walk(program, (node, ancestors) => {
    if (node.type !== 'ObjectExpression' || !(fieldOf(node, 'path') ?? fieldOf(node, 'matcher'))) return;
    const locals = localNames(ancestors);
    for (const each of node.properties) {
      if (each.type !== 'Property' || each.kind !== 'init') continue;
      const key = writtenKeyOf(each) ?? '';
      // A method is no expression that could be wrapped.
      if (!(each.method && VIEW_KEY.test(key)))
        fields.push({ key, value: each.value, isShorthand: each.shorthand, locals });
    }
  });
  return fields;
}
