// An Angular table as the core's matcher and targets read it: where each route lies in the URL, and nothing else.

import type * as ng from '@angular/router';
import { isNewPattern, patternForAngular } from '../analysis/angular.js';
import type { Route } from '../api/route.js';
import { levelCache, type LevelOf } from '../match/level.js';
import { cachedPattern } from '../match/pattern-cache.js';
import type { Pattern } from '../match/pattern.js';
import { originalOf, withoutHelpers } from './originals.js';
import { toAngularGroup } from './trees.js';

export interface Outline extends Route {
  readonly source: ng.Route;
  readonly children?: readonly Outline[];
}

const outlines = /* @__PURE__ */ new WeakMap<ng.Routes, readonly Outline[]>();
const loadedTables = /* @__PURE__ */ new WeakMap<ng.Router, WeakMap<ng.LoadChildren, ng.Routes>>();

export const levelOf: LevelOf = /* @__PURE__ */ levelCache();

export function patternOf(path: string): Pattern {
  return cachedPattern(inCoreSpelling(path));
}

function inCoreSpelling(path: string): string {
  return isNewPattern(path) ? path : patternForAngular(path);
}

export function outlineOfTable(routes: ng.Routes): readonly Outline[] {
  if (!outlines.has(routes)) outlines.set(routes, withoutHelpers(routes).map(outlineOfRoute));
  return outlines.get(routes)!;
}

export function outlineOfRoute(source: ng.Route): Outline {
  const { path = '', matcher, pathMatch = 'prefix', outlet = 'primary', redirectTo, children } = originalOf(source);
  const place: Route = matcher
    ? {
        matcher(rest, group) {
          const whole = toAngularGroup(group);
          return matcher(whole.segments.slice(whole.segments.length - rest.length), whole, source);
        },
      }
    : { path: inCoreSpelling(path) };
  return {
    ...(place as Omit<Route, 'children'>),
    source,
    pathMatch,
    outlet,
    // The core never follows this redirect or calls this loader. A redirect function is treated as absolute.
    ...(redirectTo !== undefined && { redirectTo: typeof redirectTo === 'string' ? redirectTo : '/' }),
    ...(source.loadChildren && { loadChildren: () => [] }),
    ...(children && { children: outlineOfTable(children) }),
  };
}

/** Remembers a loaded lazy table per router, because on a server a loader may give each request another table. */
export function noteLoaded(router: ng.Router, loader: ng.LoadChildren, routes: ng.Routes): void {
  loadedTables.set(router, (loadedTables.get(router) ?? new WeakMap()).set(loader, routes));
}

/** The route's children. Undefined for a lazy table that `router` has not loaded through `withPatterns`. */
export function childrenOf(route: Route, router: ng.Router | undefined): readonly Outline[] | undefined {
  const { source, children } = route as Outline;
  if (!source.loadChildren) return children;
  const loaded = router && loadedTables.get(router)?.get(source.loadChildren);
  return loaded && outlineOfTable(loaded);
}
