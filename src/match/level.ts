import type { Route, Routes } from '../api/route.js';
import { NONE } from '../support/records.js';
import type { UrlSegment } from '../url/tree.js';
import { cachedPattern } from './pattern-cache.js';
import type { Part, Pattern } from './pattern.js';
import { outletOf } from './placed-route.js';

export interface IndexedRoute {
  readonly route: Route;
  readonly order: number;
  readonly outlet: string;
  /** Absent on a route with a custom matcher. */
  readonly pattern: Pattern | undefined;
}

/** A tree of the routes' patterns, one edge for each part. It ignores constraints: the matcher checks those. */
class IndexNode {
  routes: IndexedRoute[] | undefined;
  literals: Map<string, IndexNode> | undefined;
  anySegment: IndexNode | undefined;
  anyNumberOfSegments: IndexNode | undefined;
}

/** One array of sibling routes, compiled and indexed. */
export class Level {
  /** Every outlet that a route here is declared in. */
  readonly outlets = new Set<string>();
  /** The outlets that show a route even when the URL says nothing about them. */
  readonly defaultOutlets: string[] = [];
  readonly #routes: readonly IndexedRoute[];
  readonly #index = new IndexNode();
  readonly #caseSensitive: boolean;

  constructor(routes: Routes, caseSensitive: boolean) {
    this.#caseSensitive = caseSensitive;
    this.#routes = routes.map((route, order) => {
      const outlet = outletOf(route);
      const pattern = route.matcher ? undefined : cachedPattern(route.path!, caseSensitive);
      this.outlets.add(outlet);
      if (pattern?.canBeEmpty && !this.defaultOutlets.includes(outlet)) this.defaultOutlets.push(outlet);

      let node = this.#index;
      for (const part of pattern?.parts ?? []) node = this.#grow(node, part);
      const indexed = { route, order, outlet, pattern };
      if (node.routes) node.routes.push(indexed);
      else node.routes = [indexed];
      return indexed;
    });
  }

  /** Whether building the level anew would give the same. */
  isFor(routes: Routes, caseSensitive: boolean): boolean {
    const isUnchanged = ({ route, order, outlet, pattern }: IndexedRoute): boolean =>
      route === routes[order] &&
      outlet === outletOf(route) &&
      pattern?.path === (route.matcher ? undefined : route.path);
    return (
      caseSensitive === this.#caseSensitive && routes.length === this.#routes.length && this.#routes.every(isUnchanged)
    );
  }

  /** In declared order, the routes that might fit the segments from `start` on. Every route that does is among them. */
  candidates(segments: readonly UrlSegment[], start: number): readonly IndexedRoute[] {
    return this.#collect(this.#index, segments, start, NONE);
  }

  /** `triedFrom` has the first position from which each run of segments was tried, so that none is tried twice. */
  #collect(
    node: IndexNode,
    segments: readonly UrlSegment[],
    at: number,
    found: readonly IndexedRoute[],
    triedFrom?: Map<IndexNode, number>,
  ): readonly IndexedRoute[] {
    const { routes, literals, anySegment, anyNumberOfSegments: run } = node;
    if (routes) found = union(found, routes);
    if (at < segments.length) {
      const literal = literals?.get(this.#key(segments[at]!.path));
      if (literal) found = this.#collect(literal, segments, at + 1, found, triedFrom);
      if (anySegment) found = this.#collect(anySegment, segments, at + 1, found, triedFrom);
    }
    if (!run) return found;
    triedFrom ??= new Map();
    const tried = triedFrom.get(run) ?? segments.length + 1;
    triedFrom.set(run, Math.min(at, tried));
    for (let next = at; next < tried; next++) found = this.#collect(run, segments, next, found, triedFrom);
    return found;
  }

  #key(text: string): string {
    return this.#caseSensitive ? text : text.toLowerCase();
  }

  #grow(node: IndexNode, { min, max, literal }: Part): IndexNode {
    if (min !== max) return (node.anyNumberOfSegments ??= new IndexNode());
    if (literal === undefined) return (node.anySegment ??= new IndexNode());
    const key = this.#key(literal);
    node.literals ??= new Map();
    if (!node.literals.has(key)) node.literals.set(key, new IndexNode());
    return node.literals.get(key)!;
  }
}

/** A route stands in one node only, so if one of `added` has been found, all of them have. */
function union(found: readonly IndexedRoute[], added: readonly IndexedRoute[]): readonly IndexedRoute[] {
  if (!found.length) return added;
  return found.includes(added[0]!) ? found : found.concat(added).sort((a, b) => a.order - b.order);
}

export type LevelOf = (routes: Routes) => Level;

/** A level depends only on its array, so routers share it. On a server, each request has a router of its own. */
const sharedLevels = /* @__PURE__ */ new WeakMap<Routes, Level>();

/**
 * Gives each array's level, which is built on its first use. An app may change an array in place, so a cache checks a
 * shared level before it first relies on it. `resetConfig` makes a new cache for that reason.
 */
export function levelCache(caseSensitive = true): LevelOf {
  const levels = new WeakMap<Routes, Level>();
  return (routes) => {
    let level = levels.get(routes);
    if (level) return level;
    level = sharedLevels.get(routes);
    if (!level?.isFor(routes, caseSensitive)) sharedLevels.set(routes, (level = new Level(routes, caseSensitive)));
    levels.set(routes, level);
    return level;
  };
}
