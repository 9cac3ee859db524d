import { EMPTY, isEmpty, own } from '../support/records.js';
import type { Outlets, UrlSegment, UrlSegmentGroup } from '../url/tree.js';
import type { Level } from './level.js';
import type { RouteMatch } from './route-match.js';

/** What is left of the URL for one outlet: `segments` from `start` on, then `outlets`. */
export interface Remainder {
  readonly outlet: string;
  readonly segments: readonly UrlSegment[];
  readonly start: number;
  readonly outlets: Outlets;
  /** Only a `**` route may take it, at this level or below empty paths. */
  readonly isLost: boolean;
}

export function remainderOf(outlet: string, group: UrlSegmentGroup | undefined): Remainder {
  return { outlet, segments: group?.segments ?? [], start: 0, outlets: group?.children ?? EMPTY, isLost: false };
}

/** What `match` leaves for its children. `**` takes the outlets too. */
export function remainderBelow(match: RouteMatch, { outlet, segments, outlets, isLost }: Remainder): Remainder {
  const catchesAll = match.routeConfig!.path === '**';
  return {
    outlet: match.outlet === outlet ? 'primary' : outlet,
    segments,
    start: match.end,
    outlets: catchesAll ? EMPTY : outlets,
    isLost: isLost && !catchesAll,
  };
}

export function hasSegments({ segments, start }: Remainder): boolean {
  return start < segments.length;
}

export function isUsedUp(remainder: Remainder): boolean {
  return !hasSegments(remainder) && isEmpty(remainder.outlets) && !remainder.isLost;
}

/** What each outlet of a level has to match: what the URL holds for it, or nothing if it has a default route. */
export function shareOut(remainder: Remainder, { defaultOutlets }: Level): Remainder[] {
  if (remainder.outlet !== 'primary') return [remainder];
  const goesOn = hasSegments(remainder) || remainder.isLost;
  const open: Outlets = goesOn ? EMPTY : remainder.outlets;
  const hasPrimary = goesOn || open.primary || defaultOutlets.includes('primary');
  const remainders = hasPrimary ? [goesOn ? remainder : remainderOf('primary', open.primary)] : [];
  for (const name in open) {
    if (name !== 'primary') remainders.push(remainderOf(name, open[name]));
  }
  for (const name of defaultOutlets) {
    if (name !== 'primary' && !own(open, name)) remainders.push(remainderOf(name, undefined));
  }
  return remainders.length ? remainders : [remainder];
}
