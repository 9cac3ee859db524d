// Leaves out of an outline all that the first load does not need, which in a large app is nearly every route.

import type { OutlinedRoute } from './outline.js';
import type { MapPart } from './page/map.js';

/** The URLs that a route may take. Null is the end of the URL; without it, anything may follow. */
type Reach = readonly (MapPart | null)[];

const EVERYTHING: Reach = [];

/**
 * Drops the views, and each route that neither leads to a lazy table nor keeps a URL from a later route that does.
 * `rivals` are the later routes further up, which get the URL if no route here takes it.
 */
export function tablesOnly(routes: readonly OutlinedRoute[], rivals: readonly Reach[] = []): OutlinedRoute[] {
  // An outlet in the query opens only on a page that matches, so that must stay known.
  const hasLazyOutlet = routes.some((route) => route.outlet && isWanted(route));
  const isExact = hasLazyOutlet || rivals.includes(EVERYTHING);
  const later = isExact ? [EVERYTHING] : [...rivals];
  const hasWanted = routes.some(isWanted);
  const kept: OutlinedRoute[] = [];

  for (const route of routes.toReversed()) {
    const reach = reachOf(route);
    const overlapping = later.filter((rival) => mayOverlap(reach, rival));
    const isLocalRedirect = typeof route.sequel === 'string' && !route.sequel.startsWith('/');
    // Whether a rival gets its turn depends on whether any route here takes the redirect's destination.
    if (isLocalRedirect && overlapping.length && !isExact) return tablesOnly(routes, [EVERYTHING]);
    const mayLeadToTables = isWanted(route) || (isLocalRedirect && hasWanted && !isCatchAllRedirect(route));
    if (!mayLeadToTables && !overlapping.length) continue;

    let { sequel } = route;
    if (typeof sequel === 'object') {
      // With optional or rest params, a route whose children fail tries again, and so is its own rival.
      const isFixed = route.path.every(takesOne);
      sequel = tablesOnly(sequel, isFixed ? overlapping.map((rival) => below(rival, route)) : [EVERYTHING]);
    }
    kept.push({ ...route, sequel: isCatchAllRedirect(route) ? 1 : sequel, viewFiles: [] });
    if (mayLeadToTables) later.push(reach);
  }
  return kept.reverse();
}

/** It has a lazy table at or below it, or a redirect that may lead to one anywhere. */
function isWanted(route: OutlinedRoute): boolean {
  const { sequel, tableFiles } = route;
  if (typeof sequel === 'string') return sequel.startsWith('/') && !isCatchAllRedirect(route);
  return tableFiles.length > 0 || (typeof sequel === 'object' && sequel.some(isWanted));
}

/** To follow it, the map would have to list every URL that the app has. */
function isCatchAllRedirect({ sequel, ending, path }: OutlinedRoute): boolean {
  return typeof sequel === 'string' && ending === 2 && path.length === 1;
}

function reachOf({ path, sequel, ending }: OutlinedRoute): Reach {
  return sequel === 0 || ending === 1 ? [...path, null] : path;
}

function takesOne(part: MapPart | null): boolean {
  return typeof part === 'string' || (part?.[0] === 1 && part[1] === 1);
}

function mayOverlap(a: Reach, b: Reach): boolean {
  for (const [index, left] of a.entries()) {
    const right = b[index];
    if (right === undefined) return true;
    if (left === null || right === null) return !takesOne(left ?? right);
    if (!takesOne(left) || !takesOne(right)) return true;
    if (typeof left === 'string' && typeof right === 'string' && left !== right) return false;
  }
  return true;
}

function below(rival: Reach, { path }: OutlinedRoute): Reach {
  return rival.slice(0, path.length).every(takesOne) ? rival.slice(path.length) : EVERYTHING;
}
