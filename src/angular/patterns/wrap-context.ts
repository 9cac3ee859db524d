import { inject } from '@angular/core';
import { defaultUrlMatcher, Router, UrlSegment, UrlSegmentGroup, type CanMatchFn, type Route } from '@angular/router';
import { isNewPattern } from '../../analysis/angular.js';
import type { Route as CoreRoute } from '../../api/route.js';
import { paramNames, type Pattern } from '../../match/pattern.js';
import { joinPath } from '../../match/placed-route.js';
import { RouteMatch } from '../../match/route-match.js';
import { splitsOf } from '../../match/split.js';
import { markAdded } from '../originals.js';
import { patternOf } from '../outline.js';
import { PatternMatcher } from './matcher.js';

/** With the core's keys for redirects, which Angular's type lacks. */
type TableRoute = Route & Pick<CoreRoute, 'queryParamsHandling' | 'preserveFragment'>;

/**
 * A route that `withPatterns` is wrapping, linked to its ancestors. The link is needed because a redirect may use an
 * ancestor's params, which Angular does not always pass down.
 */
export class WrapContext {
  readonly route: TableRoute;
  readonly parent: WrapContext | undefined;
  readonly fullPath: string;
  /** Absent on a route with a custom matcher. */
  readonly pattern: Pattern | undefined;
  /** Absent where Angular can be left to match the path. */
  readonly matcher: PatternMatcher | undefined;
  readonly paramNames: readonly string[];
  /** Whether to record the segments that this route takes, because a redirect below it may use its params. */
  isWatched = false;

  readonly #taken = new WeakMap<Router, readonly UrlSegment[]>();

  /** With `hasNeedlessVisits` (see empty.ts), a wildcard gets a matcher too, so that it can refuse those visits. */
  constructor(route: Route, parent: WrapContext | undefined, hasNeedlessVisits: boolean) {
    const path = route.matcher ? undefined : route.path;
    this.route = route;
    this.parent = parent;
    this.fullPath = joinPath(parent?.fullPath ?? '/', route as object);
    this.pattern = path === undefined ? undefined : patternOf(path);
    const isMatched = path && (needsMatcher(path) || (hasNeedlessVisits && this.pattern!.hasWildcard));
    this.matcher = isMatched ? new PatternMatcher(this.pattern!) : undefined;
    this.paramNames = this.pattern?.parts.flatMap(paramNames) ?? [];
    if (route.loadChildren) this.watchLineage();
  }

  /** Watches this route and its ancestors, for when it is not yet known which params a redirect will use. */
  watchLineage(): void {
    this.isWatched ||= this.paramNames.length > 0;
    this.parent?.watchLineage();
  }

  /** This route or the nearest above it that has the param. */
  ownerOf(name: string): WrapContext | undefined {
    return this.paramNames.includes(name) ? this : this.parent?.ownerOf(name);
  }

  /** The segments that the route has just taken from `segments`. */
  takenFrom(segments: UrlSegment[]): UrlSegment[] {
    if (this.matcher) return this.matcher.takenFrom(segments);
    return segments.slice(0, this.pattern && splitsOf(this.pattern, segments, 0)[0]?.at(-1));
  }

  /** A guard that records the segments that the route took. A matcher could not, as it cannot inject the router. */
  watcher(): CanMatchFn {
    return markAdded<CanMatchFn>((_, segments) => {
      this.#taken.set(inject(Router), this.takenFrom(segments));
      return true;
    });
  }

  /**
   * Builds the core's match for this route, given that it took `segments`. Its ancestors get the segments that their
   * watchers recorded, and `top` becomes the root of the chain.
   */
  matchOf(segments: readonly UrlSegment[], router: Router, top: RouteMatch): RouteMatch {
    const parent = this.parent ? this.parent.matchOf(this.parent.#taken.get(router) ?? [], router, top) : top;
    const split = this.pattern && splitsOf(this.pattern, segments, 0).find((each) => each.at(-1) === segments.length);
    const entry = { route: this.route as object, order: 0, outlet: 'primary', pattern: split && this.pattern };
    return new RouteMatch(entry, parent, segments, split ?? [0, segments.length]);
  }
}

function needsMatcher(path: string): boolean {
  return isNewPattern(path) || (path !== '**' && path.split('/').includes('**') && !readsInnerWildcards());
}

/** Angular 20 knows a wildcard only as a whole path. */
function readsInnerWildcards(): boolean {
  const segments = [new UrlSegment('a', {}), new UrlSegment('b', {})];
  return defaultUrlMatcher(segments, new UrlSegmentGroup(segments, {}), { path: 'a/**' }) !== null;
}
