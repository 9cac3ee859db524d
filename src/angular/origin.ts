// What the core's targets need to know of Angular's router: its table, and the routes that it shows.

import type { ActivatedRouteSnapshot, Route, Router } from '@angular/router';
import { flatten } from '../match/walk.js';
import type { ActiveRoute, TargetScope } from '../target/scope.js';
import { sketch } from '../target/sketch.js';
import { childrenOf, levelOf, outlineOfRoute, outlineOfTable, patternOf, type Outline } from './outline.js';
import { fromAngularTree } from './trees.js';

export interface ShownRoute extends ActiveRoute {
  readonly routeConfig: Outline | null;
  readonly snapshot: ActivatedRouteSnapshot;
  children: readonly ShownRoute[];
}

export function shownRoute(router: Router, snapshot: ActivatedRouteSnapshot, parent: ShownRoute | null): ShownRoute {
  const { outlet, url, routeConfig: copy } = snapshot;
  const siblings = parent && tableBelow(parent.routeConfig, router);
  const routeConfig = copy && outlineAmong(siblings ?? [], copy);
  const route: ShownRoute = { outlet, url, parent, routeConfig, snapshot, children: [] };
  route.children = snapshot.children.map((child) => shownRoute(router, child, route));
  return route;
}

/**
 * Finds the outline for a route of a snapshot. Angular copies a lazy table's routes and does not expose the copied
 * table, so those routes are found by comparing their keys.
 */
function outlineAmong(siblings: readonly Outline[], route: Route): Outline {
  return (
    siblings.find(({ source }) => source === route) ??
    siblings.find(({ source }) => isCopyOf(source, route)) ??
    outlineOfRoute(route)
  );
}

function isCopyOf(source: Route, copy: Route): boolean {
  const { children = [], ...own } = source;
  // Angular adds keys to its copy, so only the source's keys are compared, and three more that Angular never adds.
  // Those three may be all that tells a route from an earlier sibling.
  const keys = [...Object.keys(own), 'outlet', 'pathMatch', 'loadChildren'] as (keyof Route)[];
  return (
    keys.every((key) => source[key] === copy[key]) &&
    children.length === (copy.children?.length ?? 0) &&
    children.every((child, index) => isCopyOf(child, copy.children![index]!))
  );
}

function tableBelow(route: Outline | null, router: Router): readonly Outline[] | undefined {
  return route ? childrenOf(route, router) : outlineOfTable(router.config);
}

/** The table as far as it is known whatever shows. */
export function knownScopeOf(router: Router, root: ShownRoute): TargetScope {
  const known: TargetScope = {
    levelOf,
    childrenOf: (route) => tableBelow(route as Outline | null, router),
    patternOf,
    parseUrl: (url) => fromAngularTree(router.parseUrl(url)),
    sketch: (url) => sketch(url, known, root),
  };
  return known;
}

export function scopeOf(router: Router, root: ShownRoute): TargetScope {
  const known = knownScopeOf(router, root);
  // Of a lazy table that was not wrapped, only the routes that show are known. That is enough to close an outlet.
  const shownBelow = (route: unknown): Outline[] | undefined =>
    flatten(root)
      .find(({ routeConfig }) => routeConfig === route)
      ?.children.map((child) => child.routeConfig!);
  return { ...known, childrenOf: (route) => known.childrenOf(route) ?? shownBelow(route) };
}
