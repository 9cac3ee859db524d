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

type Strictness = 'exact' | 'subset' | 'ignored';

/** The order of a repeated key's values does not count. */
function sameValues(a: unknown, b: unknown): boolean {
  return Array.isArray(a) && Array.isArray(b) ? sameItems(a.toSorted(), b.toSorted()) : a === b;
}

export function sameQuery(a: QueryParams, b: QueryParams): boolean {
  return sameEntries(a, b, sameValues);
}

function paramsFit(current: QueryParams, link: QueryParams, mode: Strictness): boolean {
  return mode === 'ignored' || (mode === 'exact' ? sameEntries : containsEntries)(current, link, sameValues);
}

export function containsTree(current: UrlTree, link: UrlTree, options: IsActiveOptions, caseSensitive = true): boolean {
  const strictness = options.exact ? 'exact' : 'subset';
  const { paths = strictness, queryParams = strictness, matrixParams = 'ignored', fragment } = options;
  return (
    groupFits(current.root, link.root, 0, { isExact: paths === 'exact', matrixParams, caseSensitive }) &&
    paramsFit(current.queryParams, link.queryParams, queryParams) &&
    (fragment !== 'exact' || current.fragment === link.fragment)
  );
}

interface PathRules {
  readonly isExact: boolean;
  readonly matrixParams: Strictness;
  readonly caseSensitive: boolean;
}

/**
 * Whether the link's group `there` fits the current URL's group `here`. The first `skipped` segments of `there` were
 * already matched by the groups above `here`.
 */
function groupFits(
  here: UrlSegmentGroup | undefined,
  there: UrlSegmentGroup,
  skipped: number,
  rules: PathRules,
): boolean {
  if (!here) return false;
  const covered = skipped + here.segments.length;
  for (let index = skipped; index < covered && index < there.segments.length; index++) {
    if (!segmentFits(here.segments[index - skipped]!, there.segments[index]!, rules)) return false;
  }
  if (covered < there.segments.length) return !rules.isExact && groupFits(here.children.primary, there, covered, rules);
  if (covered > there.segments.length) return !rules.isExact && !there.hasChildren();
  for (const name in there.children) {
    if (!groupFits(own(here.children, name), there.children[name]!, 0, rules)) return false;
  }
  return !rules.isExact || Object.keys(here.children).length === Object.keys(there.children).length;
}

function segmentFits(here: UrlSegment, there: UrlSegment, { caseSensitive, matrixParams }: PathRules): boolean {
  const isSamePath = caseSensitive ? here.path === there.path : here.path.toLowerCase() === there.path.toLowerCase();
  return isSamePath && paramsFit(here.parameters, there.parameters, matrixParams);
}
