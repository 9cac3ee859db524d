// Finds code that may change the routes but that the evaluator has not run, such as a call of `resetConfig`. Each such
// piece of code becomes an unknown entry in the table.

import type { Node } from 'oxc-parser';
import { unknown, type Unknown } from '../../analysis/index.js';
import type { Evaluator } from '../evaluate/evaluator.js';
import { peek } from '../evaluate/in-place.js';
import { Dict } from '../evaluate/objects.js';
import { List } from '../evaluate/values.js';
import { ADDS_ITEMS, changedBy } from '../source/changes.js';
import { excerptOf, placeOf, type SourceFile } from '../source/source-file.js';
import { lastNameOf, unwrap, writtenKeyOf } from '../source/syntax.js';
import { findNodes, type Occurrence } from './occurrences.js';

const HINT = /resetConfig|router\)?[!?]?\.config\b|(?:routes|children)\w*[!?]?\.(?:push|unshift|splice)\(/i;
const MATCHING_KEY = /^(?:path|children|loadChildren|redirectTo|canMatch)$/;
const LIVE_TABLE = /router\)?[!?]?\.config\b|\.routeConfig[!?]?\.children\b/i;

export function findLateChanges(files: ReadonlySet<SourceFile>, evaluator: Evaluator): Unknown[] {
  const { visited, tables, sources } = evaluator;
  const routes = new Set(
    [...tables]
      .flatMap((table) => (table instanceof List ? table.items.map(({ value }) => value) : []))
      .filter((value) => value instanceof Dict),
  );
  const homes = new Set(Array.from(tables, ({ site }) => site.source));

  /** Whether the node is a route table, an entry of a table, or a route's key that decides matching. */
  function isTable(node: Node, { scope }: Occurrence): boolean {
    const value = peek(node, scope);
    if (value instanceof List && tables.has(value)) {
      return true;
    }
    if (node.type !== 'MemberExpression') {
      return false;
    }
    const holder = peek(node.object, scope);
    return node.computed
      ? (holder instanceof List || holder instanceof Dict) && tables.has(holder)
      : holder instanceof Dict && routes.has(holder) && MATCHING_KEY.test(lastNameOf(node) ?? '');
  }

  function unfollowed(occurrence: Occurrence): Occurrence[] {
    const { node, scope } = occurrence;
    const target = changedBy(node);
    if (!target) {
      return isReset(node) ? [occurrence] : [];
    }
    if (LIVE_TABLE.test(scope.source.text.slice(target.start, target.end))) {
      return [occurrence];
    }
    const wasFollowed = visited.has(node);
    if (!isTable(target, occurrence)) {
      return [];
    }
    return wasFollowed ? unfollowedCalls(functionAround(occurrence)) : [occurrence];
  }

  function unfollowedCalls(name: string | undefined): Occurrence[] {
    const calling = [...files].filter(({ text }) => name && text.includes(`${name}(`));
    const isCall = (node: Node): boolean =>
      node.type === 'CallExpression' && lastNameOf(node.callee) === name && !visited.has(node);
    return findNodes(evaluator, calling, isCall);
  }

  const isNearTable = (file: SourceFile): boolean =>
    homes.has(file) ||
    (ADDS_ITEMS.test(file.text) && file.imports.some(({ specifier }) => homes.has(sources.imported(file, specifier)!)));
  const suspects = [...files].filter((file) => HINT.test(file.text) || isNearTable(file));
  const mayChange = (node: Node): boolean => node.type === 'CallExpression' || node.type === 'AssignmentExpression';
  return findNodes(evaluator, suspects, mayChange)
    .flatMap(unfollowed)
    .map(({ node, scope }) => unknown(excerptOf(scope.at(node)), placeOf(scope.at(node))));
}

function isReset(node: Node): boolean {
  const callee = node.type === 'CallExpression' ? unwrap(node.callee) : undefined;
  return callee?.type === 'MemberExpression' && lastNameOf(callee) === 'resetConfig';
}

/** The name of the innermost function that has one. */
function functionAround({ ancestors }: Occurrence): string | undefined {
  const names = ancestors.map((node) => {
    if (node.type === 'MethodDefinition') {
      return writtenKeyOf(node);
    }
    const isFunction =
      node.type === 'FunctionDeclaration' || (node.type === 'VariableDeclarator' && node.init && 'params' in node.init);
    return isFunction && node.id ? lastNameOf(node.id) : undefined;
  });
  return names.findLast(Boolean);
}
