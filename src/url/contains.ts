import { containsEntries, own, sameEntries, sameItems } from '../support/records.js';
import type { QueryParams, UrlSegment, UrlSegmentGroup, UrlTree } from './tree.js';

/** How much of the current URL a link must spell to be active. */
export interface IsActiveOptions {
  /** Short for `paths: 'exact'` with `queryParams: 'exact'`. */
  exact?: boolean | undefined;
  /** Default: 'subset'. */
  paths?: 'exact' | 'subset';
  /** Default: 'subset'. */
  queryParams?: 'exact' | 'subset' | 'ignored';
  /** Default: 'ignored'. */
  matrixParams?: 'exact' | 'subset' | 'ignored';
  /** Default: 'ignored'. */
  fragment?: 'exact' | 'ignored';
}

/** The order of a repeated key's values does not count. */
function sameValues(a: unknown, b: unknown): boolean {
  return Array.isArray(a) && Array.isArray(b) ? sameItems(a.toSorted(), b.toSorted()) : a === b;
}

export function sameQuery(a: QueryParams, b: QueryParams): boolean {
  return sameEntries(a, b, sameValues);
}

function paramsFit(current: QueryParams, link: QueryParams, mode: 'exact' | 'subset' | 'ignored'): boolean {
  return mode === 'ignored' || (mode === 'exact' ? sameEntries : containsEntries)(current, link, sameValues);
}

export function containsTree(current: UrlTree, link: UrlTree, options: IsActiveOptions, caseSensitive = true): boolean {
  const strictness = options.exact ? 'exact' : 'subset';
  const { paths = strictness, queryParams = strictness, matrixParams = 'ignored', fragment } = options;

  const segmentFits = (here: UrlSegment, there: UrlSegment | undefined): boolean =>
    !there ||
    ((here.path === there.path || (!caseSensitive && here.path.toLowerCase() === there.path.toLowerCase())) &&
      paramsFit(here.parameters, there.parameters, matrixParams));

  /** The first `skipped` segments of `there` were found in the groups above `here`. */
  function groupFits(here: UrlSegmentGroup | undefined, there: UrlSegmentGroup, skipped: number): boolean {
    if (!here?.segments.every((segment, index) => segmentFits(segment, there.segments[skipped + index]))) return false;
    const covered = skipped + here.segments.length;
    if (covered < there.segments.length) return paths === 'subset' && groupFits(here.children.primary, there, covered);
    if (covered > there.segments.length) return paths === 'subset' && !there.hasChildren();
    const names = Object.keys(there.children);
    if (paths === 'exact' && names.length !== Object.keys(here.children).length) return false;
    return names.every((name) => groupFits(own(here.children, name), there.children[name]!, 0));
  }

  return (
    groupFits(current.root, link.root, 0) &&
    paramsFit(current.queryParams, link.queryParams, queryParams) &&
    (fragment !== 'exact' || current.fragment === link.fragment)
  );
}
