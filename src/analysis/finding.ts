import type { RouteNode } from './tree.js';

/** Each rule's name is permanent: comments that silence a finding use it. */
export const RULES = [
  'invalid-route',
  'unsupported-pattern',
  'shadowed',
  'after-wildcard',
  'under-full-parent',
  'redirect-loop',
  'dead-redirect',
  'redirect-chain',
  'hidden-param',
  'twin-routes',
] as const;

export type Rule = (typeof RULES)[number];

export type Severity = 'error' | 'warning' | 'hint';

export interface Fault {
  readonly rule: Rule;
  readonly severity: Severity;
  readonly node: RouteNode;
  readonly message: string;
  readonly related?: readonly RouteNode[];
}

/** A route, for a message about itself. */
export function label({ fullPath, outlet }: RouteNode): string {
  return outlet && outlet !== 'primary' ? `"${fullPath}" (outlet ${outlet})` : `"${fullPath}"`;
}

/** A route, for a message about another. */
export function mention(node: RouteNode): string {
  const { file, line } = node.place;
  return file ? `${label(node)} (${line ? `${file}:${line}` : file})` : label(node);
}
