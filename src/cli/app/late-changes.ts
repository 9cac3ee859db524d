// Code that changes the routes while the app runs. What it does is not known; that it is there must be.

import type { Node } from 'oxc-parser';
import { unknown, type Unknown } from '../../analysis/index.js';
import type { Evaluator } from '../evaluate/evaluator.js';
import { peek } from '../evaluate/in-place.js';
import { List, type Value } from '../evaluate/values.js';
import { changedBy } from '../source/changes.js';
import { excerptOf, placeOf, type SourceFile } from '../source/source-file.js';
import { lastNameOf, unwrap } from '../source/syntax.js';
import { findNodes, type Occurrence } from './occurrences.js';

const HINT =
  /resetConfig|[rR]outer\)?[!?]?\.config\b|(?:routes|children)\w*[!?]?\.(?:push|unshift|splice)\(|\blet \w*routes/i;

/** `isRouting` knows the arrays and route objects that the table was read from. */
export function findLateChanges(
  sources: Iterable<SourceFile>,
  isRouting: (value: Value) => boolean,
  evaluator: Evaluator,
): Unknown[] {
  const mayChange = (node: Node): boolean => isReset(node) || changedBy(node) !== undefined;

  function changesRoutes({ node, scope }: Occurrence): boolean {
    if (isReset(node)) return true;
    const target = changedBy(node)!;
    if (/router\)?[!?]?\.(?:config|routeConfig)\b/i.test(scope.source.text.slice(target.start, target.end)))
      return true;
    const value = evaluator.visited.has(node) ? undefined : peek(target, scope);
    return value instanceof List && (isRouting(value) || value.items.some((item) => isRouting(item.value)));
  }

  return findNodes(evaluator, sources, HINT, mayChange)
    .filter(changesRoutes)
    .map(({ node, scope }) => unknown(excerptOf(scope.at(node)), placeOf(scope.at(node))));
}

function isReset(node: Node): boolean {
  return (
    node.type === 'CallExpression' &&
    unwrap(node.callee).type === 'MemberExpression' &&
    lastNameOf(node.callee) === 'resetConfig'
  );
}
