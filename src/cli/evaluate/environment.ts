// A build may replace an environment file with another, so the values in such a file never decide a condition.
import type { Node } from 'oxc-parser';
import type { Site } from '../source/source-file.js';
import { unwrap } from '../source/syntax.js';
import type { Scope } from './scope.js';
import { Thing } from './values.js';

const ENVIRONMENT_FILE = /(?:^|[\\/])(?:environments?|env)(?:\.[^\\/]*|[\\/][^\\/]*)$/;

export function isInEnvironment({ source }: Site): boolean {
  return ENVIRONMENT_FILE.test(source.path);
}

/** Whether the node reads an object of an environment file, as in `environment.mode` or `!environment.flags.length`. */
export function readsEnvironment(wrapped: Node, scope: Scope): boolean {
  const node = unwrap(wrapped);
  if (node.type === 'MemberExpression' || node.type === 'UnaryExpression') {
    return readsEnvironment('object' in node ? node.object : node.argument, scope);
  }
  const value = node.type === 'Identifier' && scope.find(node.name)?.get();
  return value instanceof Thing && isInEnvironment(value.site);
}
