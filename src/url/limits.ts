import { routerError } from '../support/errors.js';
import { isEmpty } from '../support/records.js';
import type { UrlSegmentGroup } from './tree.js';

const LIMITS = { characters: 100_000, segments: 1000, levels: 50 };

export function checkLimit(measure: keyof typeof LIMITS, amount: number): void {
  if (amount > LIMITS[measure]) throw routerError('url-limit', measure, LIMITS[measure]);
}

/** Refuses a path that is past the limits, or that would not survive the address bar. Gives its number of segments. */
export function checkPath({ segments, children }: UrlSegmentGroup, depth = 0): number {
  checkLimit('levels', depth);
  for (const segment of segments) {
    const { path } = segment;
    if (path === '.' || path === '..' || (!path && !isEmpty(segment.parameters))) {
      throw routerError('invalid-segment', String(segment));
    }
  }
  let count = segments.length;
  for (const name in children) count += checkPath(children[name]!, depth + 1);
  checkLimit('segments', count);
  return count;
}
