import type { UrlSegment } from '../url/tree.js';
import { compilePattern, type Part, type Pattern } from './pattern.js';
import { outletOf, type Route, type Routes } from './route.js';

export interface Entry {
  readonly route: Route;
  readonly order: number;
  readonly outlet: string;
  /** Absent on a route with a custom matcher. */
  readonly pattern: Pattern | undefined;
}

/** A tree of the routes' patterns, one edge for each part. It ignores constraints: the matcher checks those. */
class IndexNode {
  entries: Entry[] | undefined;
  literals: Map<string, IndexNode> | undefined;
  anySegment: IndexNode | undefined;
  anyNumberOfSegments: IndexNode | undefined;
  repeats = false;
}

/** One array of sibling routes, compiled and indexed. */
export class Level {
  /** Every outlet that a route here is declared in. */
  readonly outlets = new Set<string>();
  /** The outlets that show a route even when the URL says nothing about them. */
  readonly defaultOutlets: string[] = [];
  readonly #index = new IndexNode();
  readonly #caseSensitive: boolean;

  constructor(routes: Routes, caseSensitive: boolean) {
    this.#caseSensitive = caseSensitive;
    for (const [order, route] of routes.entries()) {
      const outlet = outletOf(route);
      const pattern = route.matcher ? undefined : compilePattern(route.path!, caseSensitive);
      this.outlets.add(outlet);
      if (pattern?.canBeEmpty && !this.defaultOutlets.includes(outlet)) this.defaultOutlets.push(outlet);

      let node = this.#index;
      for (const part of pattern?.parts ?? []) node = this.#grow(node, part);
      const entry = { route, order, outlet, pattern };
      if (node.entries) node.entries.push(entry);
      else node.entries = [entry];
    }
  }

  /** In declared order, the routes that might fit the segments from `start` on. Every route that does is among them. */
  candidates(segments: readonly UrlSegment[], start: number): readonly Entry[] {
    const found: Entry[][] = [];
    let reached: IndexNode[] = [];
    reach(this.#index, reached, found);
    for (let at = start; at < segments.length && reached.length; at++) {
      const text = this.#key(segments[at]!.path);
      const next: IndexNode[] = [];
      for (const node of reached) {
        if (node.repeats) reach(node, next, found);
        reach(node.literals?.get(text), next, found);
        reach(node.anySegment, next, found);
      }
      reached = next;
    }
    return found.length === 1 ? found[0]! : ([] as Entry[]).concat(...found).sort((a, b) => a.order - b.order);
  }

  #key(text: string): string {
    return this.#caseSensitive ? text : text.toLowerCase();
  }

  #grow(node: IndexNode, { min, max, literal }: Part): IndexNode {
    if (min !== max) return (node.anyNumberOfSegments ??= Object.assign(new IndexNode(), { repeats: true }));
    if (literal === undefined) return (node.anySegment ??= new IndexNode());
    const key = this.#key(literal);
    node.literals ??= new Map();
    if (!node.literals.has(key)) node.literals.set(key, new IndexNode());
    return node.literals.get(key)!;
  }
}

function reach(node: IndexNode | undefined, reached: IndexNode[], found: Entry[][]): void {
  if (!node || reached.includes(node)) return;
  reached.push(node);
  if (node.entries && !found.includes(node.entries)) found.push(node.entries);
  reach(node.anyNumberOfSegments, reached, found);
}

export type LevelOf = (routes: Routes) => Level;

/** Builds each level on its first use. The cache is the caller's own, so the table is never written to. */
export function levelCache(caseSensitive = true): LevelOf {
  const levels = new WeakMap<Routes, Level>();
  return (routes) => {
    let level = levels.get(routes);
    if (!level) levels.set(routes, (level = new Level(routes, caseSensitive)));
    return level;
  };
}
