import type { Route, Routes } from '../api/route.js';
import type { LevelOf } from '../match/level.js';
import type { Pattern } from '../match/pattern.js';
import type { RouteNode } from '../url/branch.js';
import type { UrlTree } from '../url/tree.js';

/** A snapshot or a match. */
export interface ActiveRoute extends RouteNode<ActiveRoute> {
  readonly routeConfig: Route | null;
}

/** What targets need to know of a router. */
export interface TargetScope {
  readonly levelOf: LevelOf;
  /** The children of a route, or the table for null. Nothing while they are not loaded. */
  childrenOf(route: Route | null): Routes | undefined;
  patternOf(path: string): Pattern;
  parseUrl(url: string): UrlTree;
  /** The routes that `url` would show, as far as the table tells without loading, redirecting or running a guard. */
  sketch(url: UrlTree): ActiveRoute | undefined;
}

/**
 * How much of its origin a target's URL depends on:
 * - 'outlets': the open named outlets, the routes that they hang from, and what plug-ins add to every link
 * - 'lineage': those, and the segments of the route that the target is relative to and of the routes above it
 * - 'all': anything
 */
export type OriginPart = 'outlets' | 'lineage' | 'all';

/** The URL that a target builds on, and its routes. */
export interface Origin {
  readonly tree: UrlTree;
  readonly root: ActiveRoute;
}
