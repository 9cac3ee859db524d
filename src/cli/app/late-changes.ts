// Code that may change the routes, and that evaluation has not followed. Each piece stands in the table as an unknown.

import type { Node } from 'oxc-parser';
import { unknown, type Unknown } from '../../analysis/index.js';
import type { Evaluator } from '../evaluate/evaluator.js';
import { peek } from '../evaluate/in-place.js';
import { Foreign, List } from '../evaluate/values.js';
import { changedBy } from '../source/changes.js';
import { excerptOf, placeOf, type SourceFile } from '../source/source-file.js';
import { lastNameOf, unwrap, writtenKeyOf } from '../source/syntax.js';
import { findNodes, type Occurrence } from './occurrences.js';
import type { TableReader } from './tables.js';

const HINT = /resetConfig|router\)?[!?]?\.config\b|(?:routes|children)\w*[!?]?\.(?:push|unshift|splice)\(/i;
const LIVE_TABLE = /router\)?[!?]?\.config\b|\.routeConfig[!?]?\.children\b/i;

export function findLateChanges(files: ReadonlySet<SourceFile>, tables: TableReader, evaluator: Evaluator): Unknown[] {
  const { visited } = evaluator;

  function isTable(node: Node, { scope }: Occurrence): boolean {
    const value = peek(node, scope);
    return (
      value instanceof List && [value, ...value.items.map((item) => item.value)].some((each) => tables.hasRead(each))
    );
  }

  function unfollowed(occurrence: Occurrence): Occurrence[] {
    const { node, scope } = occurrence;
    const target = changedBy(node);
    if (!target) {
      return isReset(node) || isHandedOver(occurrence) ? [occurrence] : [];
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

  /** `addRoutes(routes);`, where a package has the function. With its result unused, it is there for its effect. */
  function isHandedOver(occurrence: Occurrence): boolean {
    const { node, ancestors } = occurrence;
    const result = visited.get(node);
    if (node.type !== 'CallExpression' || ancestors.at(-1)?.type !== 'ExpressionStatement') {
      return false;
    }
    const isPackage = result instanceof Foreign && !/^(?:global|espalier|@angular\/)/.test(result.origin.from);
    return isPackage && node.arguments.some((argument) => isTable(argument, occurrence));
  }

  function unfollowedCalls(name: string | undefined): Occurrence[] {
    const calling = [...files].filter(({ text }) => name && text.includes(`${name}(`));
    const isCall = (node: Node): boolean =>
      node.type === 'CallExpression' && lastNameOf(node.callee) === name && !visited.has(node);
    return findNodes(evaluator, calling, isCall);
  }

  const suspects = [...files].filter((file) => tables.sources.has(file) || HINT.test(file.text));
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
