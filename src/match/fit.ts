import { logRejection } from '../support/errors.js';
import { isEmpty } from '../support/records.js';
import { UrlSegmentGroup } from '../url/tree.js';
import type { IndexedRoute } from './level.js';
import { hasSegments, isUsedUp, type Remainder } from './remainder.js';
import { RouteMatch } from './route-match.js';
import { splitsOf } from './split.js';

/** The ways in which a route's own path fits what is left of the URL, best first. */
export function fitsOf(indexed: IndexedRoute, parent: RouteMatch, remainder: Remainder): RouteMatch[] {
  const { route, pattern } = indexed;
  const { segments, start, outlets } = remainder;
  const isOwnOutlet = indexed.outlet === remainder.outlet;
  const isFull = route.pathMatch === 'full' && route.path !== '**';

  if (!isOwnOutlet && (remainder.outlet === 'primary' || isUsedUp(remainder))) return [];
  if (!isOwnOutlet || (remainder.isLost && route.path !== '**')) {
    // The remainder is not for this route, but may pass through an empty path to reach one of its children.
    const leadsOn = route.children || route.loadChildren || route.redirectTo !== undefined;
    if (!pattern?.canBeEmpty || isFull || !leadsOn) return [];
    return [new RouteMatch(indexed, parent, segments, [start, ...pattern.parts.map(() => start)])];
  }

  if (!pattern) {
    const result = logRejection(route.matcher!(segments.slice(start), new UrlSegmentGroup(segments, outlets), route));
    if (!result) return [];
    const match = new RouteMatch(indexed, parent, segments, [
      start,
      Math.min(start + result.consumed.length, segments.length),
    ]);
    match.posParams = result.posParams;
    return [match];
  }

  // An empty full path looks only at its own outlet. Any other full path must be the end of the URL.
  if (isFull && (hasSegments(remainder) ? !isEmpty(outlets) : outlets.primary)) return [];
  const splits = splitsOf(pattern, segments, start);
  const whole = isFull ? splits.filter((split) => split.at(-1) === segments.length) : splits;
  return whole.map((split) => new RouteMatch(indexed, parent, segments, split));
}
