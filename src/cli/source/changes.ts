// What a piece of code may change, going by its syntax alone.

import type { Node } from 'oxc-parser';
import { lastNameOf, namesIn, walk } from './syntax.js';

const CHANGING_METHODS = new Set('push unshift splice pop shift sort reverse set add'.split(' '));

/** A quick test of whether a file's text may add items to an array, a Map or a Set. */
export const ADDS_ITEMS = /\.(?:push|unshift|splice|set|add)\(/;

/** What an assignment or an array method changes, if the node is one. */
export function changedBy(node: Node): Node | undefined {
  if (node.type === 'AssignmentExpression') {
    return node.left;
  }
  if (node.type === 'UpdateExpression') {
    return node.argument;
  }
  if (node.type !== 'CallExpression' || node.callee.type !== 'MemberExpression') {
    return undefined;
  }
  return CHANGING_METHODS.has(lastNameOf(node.callee) ?? '') ? node.callee.object : undefined;
}

const changedNames = new WeakMap<Node, Set<string | undefined>>();

/** The names that the code may change. For `a.b.push(c)` these are both `a` and `b`. */
export function namesChangedIn(root: Node): Set<string | undefined> {
  let names = changedNames.get(root);
  if (names) {
    return names;
  }
  changedNames.set(root, (names = new Set()));
  walk(root, (node) => {
    for (
      let target = changedBy(node);
      target;
      target = target.type === 'MemberExpression' ? target.object : undefined
    ) {
      for (const name of [lastNameOf(target), ...namesIn(target)]) {
        names.add(name);
      }
    }
  });
  return names;
}

export function namesAssignedInFunctions(root: Node): Set<string> {
  const names = new Set<string>();
  walk(root, (node, ancestors) => {
    const target = node.type === 'CallExpression' ? undefined : changedBy(node);
    if (target && ancestors.some((above) => 'params' in above)) {
      for (const name of namesIn(target)) names.add(name);
    }
  });
  return names;
}
