import type { Route, Routes } from '../api/route.js';
import { NONE } from '../support/records.js';
import type { UrlSegment } from '../url/tree.js';
import { compilePattern, type Part, type Pattern } from './pattern.js';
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
  entries: IndexedRoute[] | undefined;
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
  readonly #index = new IndexNode();
  readonly #caseSensitive: boolean;

  constructor(routes: Routes, caseSensitive: boolean, patternOf: (path: string) => Pattern) {
    this.#caseSensitive = caseSensitive;
    for (const [order, route] of routes.entries()) {
      const outlet = outletOf(route);
      const pattern = route.matcher ? undefined : patternOf(route.path!);
      this.outlets.add(outlet);
      if (pattern?.canBeEmpty && !this.defaultOutlets.includes(outlet)) this.defaultOutlets.push(outlet);

      let node = this.#index;
      for (const part of pattern?.parts ?? []) node = this.#grow(node, part);
      const indexed = { route, order, outlet, pattern };
      if (node.entries) node.entries.push(indexed);
      else node.entries = [indexed];
    }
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
    const { entries, literals, anySegment, anyNumberOfSegments: run } = node;
    if (entries) found = union(found, entries);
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

/** An entry stands in one node only, so if one of `added` is there, all are. */
function union(found: readonly IndexedRoute[], added: readonly IndexedRoute[]): readonly IndexedRoute[] {
  if (!found.length) return added;
  return found.includes(added[0]!) ? found : found.concat(added).sort((a, b) => a.order - b.order);
}

export type LevelOf = (routes: Routes) => Level;

/** Builds each level on its first use. The cache is the caller's own, so the table is never written to. */
export function levelCache(caseSensitive = true): LevelOf {
  const levels = new WeakMap<Routes, Level>();
  // Most paths, such as '' and ':id', stand in many levels.
  const patterns = new Map<string, Pattern>();

  function patternOf(path: string): Pattern {
    if (!patterns.has(path)) patterns.set(path, compilePattern(path, caseSensitive));
    return patterns.get(path)!;
  }

  return (routes) => {
    let level = levels.get(routes);
    if (!level) levels.set(routes, (level = new Level(routes, caseSensitive, patternOf)));
    return level;
  };
}
