// A build puts another file in the place of an environment's, so nothing that it holds decides a condition.
import type { Node } from 'oxc-parser';
import type { Site } from '../source/source-file.js';
import { unwrap } from '../source/syntax.js';
import type { Scope } from './scope.js';
import { Thing } from './values.js';

const ENVIRONMENT_FILE = /(?:^|[\\/])(?:environments?|env)(?:\.[^\\/]*|[\\/][^\\/]*)$/;

export function isInEnvironment({ source }: Site): boolean {
  return ENVIRONMENT_FILE.test(source.path);
}

/** `environment.mode`, or `!environment.features.length`. */
export function readsEnvironment(wrapped: Node, scope: Scope): boolean {
  const node = unwrap(wrapped);
  if (node.type === 'MemberExpression' || node.type === 'UnaryExpression') {
    return readsEnvironment('object' in node ? node.object : node.argument, scope);
  }
  const value = node.type === 'Identifier' && scope.find(node.name)?.get();
  return value instanceof Thing && isInEnvironment(value.site);
}
