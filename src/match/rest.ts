import { EMPTY, isEmpty, own } from '../support/records.js';
import type { Outlets, UrlSegment, UrlSegmentGroup } from '../url/tree.js';
import type { Level } from './level.js';
import type { RouteMatch } from './route-match.js';

/** What is left of the URL for one outlet: `segments` from `start` on, then `outlets`. */
export interface Rest {
  readonly outlet: string;
  readonly segments: readonly UrlSegment[];
  readonly start: number;
  readonly outlets: Outlets;
  /** Only a `**` route may take it, at this level or below empty paths. */
  readonly isLost: boolean;
}

export function restOf(outlet: string, group: UrlSegmentGroup | undefined): Rest {
  return { outlet, segments: group?.segments ?? [], start: 0, outlets: group?.children ?? EMPTY, isLost: false };
}

/** What `match` leaves for its children. `**` takes the outlets too. */
export function restBelow(match: RouteMatch, { outlet, segments, outlets, isLost }: Rest): Rest {
  const catchesAll = match.routeConfig!.path === '**';
  return {
    outlet: match.outlet === outlet ? 'primary' : outlet,
    segments,
    start: match.end,
    outlets: catchesAll ? EMPTY : outlets,
    isLost: isLost && !catchesAll,
  };
}

export function hasSegments({ segments, start }: Rest): boolean {
  return start < segments.length;
}

export function isUsedUp(rest: Rest): boolean {
  return !hasSegments(rest) && isEmpty(rest.outlets) && !rest.isLost;
}

/** What each outlet of a level has to match: what the URL holds for it, or nothing if it has a default route. */
export function shareOut(rest: Rest, { defaultOutlets }: Level): Rest[] {
  if (rest.outlet !== 'primary') return [rest];
  const goesOn = hasSegments(rest) || rest.isLost;
  const open: Outlets = goesOn ? EMPTY : rest.outlets;
  const hasPrimary = goesOn || open.primary || defaultOutlets.includes('primary');
  const rests = hasPrimary ? [goesOn ? rest : restOf('primary', open.primary)] : [];
  for (const name in open) {
    if (name !== 'primary') rests.push(restOf(name, open[name]));
  }
  for (const name of defaultOutlets) {
    if (name !== 'primary' && !own(open, name)) rests.push(restOf(name, undefined));
  }
  return rests.length ? rests : [rest];
}
