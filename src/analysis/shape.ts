// A shape is a set of paths, written as the parts of a pattern. A shape may include too many paths but never too few,
// so it is safe for ruling a match out. The matcher decides the cases that remain.

import type { Part } from '../match/pattern.js';
import { withoutOptionalMarks } from '../match/redirect.js';
import { fitsPart } from '../match/split.js';
import { parseUrl } from '../url/parse.js';
import { Unknown } from './plain-table.js';
import { nodesDownTo, type TableNode } from './tree.js';

export type Shape = readonly Part[];

export const ANY_SEGMENT: Part = { min: 1, max: 1 };
export const ANY_SEGMENTS: Part = { min: 0, max: Infinity };

export function shapeOf(node: TableNode): Shape {
  return node.pattern?.parts ?? [ANY_SEGMENTS];
}

/** Whether the route may take segments beyond its own path, with no known children to say which. */
export function isOpenEnded(node: TableNode): boolean {
  if (node.redirectTo !== undefined) return !node.isFull && !node.pattern?.hasWildcard;
  return node.children === 'unknown' || node.repeats;
}

/** The paths from the root that end at this route. */
export function wholeShapeOf(node: TableNode): Shape {
  return [...nodesDownTo(node).flatMap(shapeOf), ...(isOpenEnded(node) ? [ANY_SEGMENTS] : [])];
}

export function isRelativeRedirect({ redirectTo }: TableNode): boolean {
  return typeof redirectTo === 'string' && !redirectTo.startsWith('/');
}

/** The paths that a redirect may lead to: from its own level if it is relative, from the root if it is absolute. */
export function destinationOf(node: TableNode): Shape {
  const { redirectTo = '' } = node;
  if (redirectTo instanceof Unknown) return [ANY_SEGMENTS];
  const lineage = nodesDownTo(node).reverse().flatMap(shapeOf);
  const template = withoutOptionalMarks(redirectTo).replace(/[?#].*/s, '');
  const parts = (parseUrl(template).root.children.primary?.segments ?? []).map(({ path }): Part => {
    if (path.includes('{:')) return ANY_SEGMENT;
    if (!path.startsWith(':')) return { min: 1, max: 1, literal: path.replaceAll('\\:', ':') };
    const { min, max } = lineage.find(({ name }) => name === path.slice(1).replace(/[*+]$/, '')) ?? ANY_SEGMENTS;
    return { min, max };
  });
  if (template.endsWith('/') && parts.length) parts.push({ min: 1, max: 1, literal: '' });
  return isRelativeRedirect(node) && isOpenEnded(node) ? [...parts, ANY_SEGMENTS] : parts;
}

/** False only if no path has both shapes. */
export function mayOverlap(a: Shape, b: Shape, caseSensitive: boolean): boolean {
  const [firstA, firstB] = [a[0], b[0]];
  if (firstA?.min && firstB?.min && !mayShare(firstA, firstB, caseSensitive)) return false;

  const [left, right] = [a.flatMap(unroll), b.flatMap(unroll)];
  const visited = new Set<number>();
  function meet(i: number, j: number): boolean {
    const position = i * (right.length + 1) + j;
    if (visited.has(position)) return false;
    visited.add(position);
    const [x, y] = [left[i], right[j]];
    if (!x && !y) return true;
    if ((x?.min === 0 && meet(i + 1, j)) || (y?.min === 0 && meet(i, j + 1))) return true;
    return Boolean(x && y && mayShare(x, y, caseSensitive) && meet(x.max > 1 ? i : i + 1, y.max > 1 ? j : j + 1));
  }
  return meet(0, 0);
}

/** Splits a "one or more" part into "exactly one" followed by "any number". */
function unroll(part: Part): Part[] {
  return part.min && part.max > 1
    ? [
        { ...part, max: 1 },
        { ...part, min: 0 },
      ]
    : [part];
}

function mayShare(a: Part, b: Part, caseSensitive: boolean): boolean {
  if (a.literal !== undefined) return fitsPart(b, a.literal, caseSensitive);
  return b.literal === undefined || fitsPart(a, b.literal, caseSensitive);
}
