// Angular asks a matcher once, but a pattern may fit a URL in several ways. So the matcher looks ahead with the core's
// search, and picks the first fit whose remaining segments the children can take. A guard, a redirect or a table that
// was not yet loaded can still make that fit fail. If another fit is left, the navigation then restarts and uses it.

import { inject } from '@angular/core';
import * as ng from '@angular/router';
import { fitsOf } from '../../match/fit.js';
import type { IndexedRoute } from '../../match/level.js';
import { paramNames, type Pattern } from '../../match/pattern.js';
import { outletOf } from '../../match/placed-route.js';
import { isUsedUp, remainderBelow, type Remainder } from '../../match/remainder.js';
import { RouteMatch } from '../../match/route-match.js';
import { Search, type MatchHost } from '../../match/search.js';
import { plainRoot, UrlSegmentGroup, UrlTree } from '../../url/tree.js';
import { helperRoute } from '../originals.js';
import { childrenOf, levelOf, outlineOfRoute } from '../outline.js';
import { isFinal, onFirstEvent } from './async.js';

/** What is known about a route in one router. Each router hands the matcher its own copy of the route. */
interface Memory {
  readonly indexed: IndexedRoute;
  /** The fits that have failed in the current navigation, by `keyOfWay`. */
  readonly failed: Set<string>;
  router?: ng.Router;
}

interface ChosenFit {
  readonly memory: Memory;
  readonly remainder: Remainder;
  readonly match: RouteMatch;
  readonly result: Required<ng.UrlMatchResult>;
}

export class PatternMatcher {
  readonly #pattern: Pattern;
  readonly #memories = new WeakMap<ng.Route, Memory>();
  /**
   * The fit last chosen, by the array of segments. Angular passes that same array to all the matchers and guards of the
   * siblings that it tries, so they can look the fit up.
   */
  readonly #chosenFits = new WeakMap<ng.UrlSegment[], ChosenFit>();

  constructor(pattern: Pattern) {
    this.#pattern = pattern;
  }

  match(segments: ng.UrlSegment[], group: ng.UrlSegmentGroup, route: ng.Route): ng.UrlMatchResult | null {
    const memory = this.#memoryOf(route);
    const remainder = { outlet: memory.indexed.outlet, segments, start: 0, outlets: group.children, isLost: false };
    const fits = untriedFits(memory, remainder);
    // If no fit looks workable, use the first. Angular then runs the guards on the way and fails by itself.
    const match = (fits.length > 1 && fits.find((fit) => mayFinish(fit, remainder, memory))) || fits[0];
    if (!match) return null;
    const result = resultOf(match);
    this.#chosenFits.set(segments, { memory, remainder, match, result });
    return result;
  }

  /** The segments that the route took from `segments`. Empty if a named outlet is only passing through the route. */
  takenFrom(segments: ng.UrlSegment[]): ng.UrlSegment[] {
    return this.#chosenFits.get(segments)?.result.consumed ?? [];
  }

  /**
   * The text for the route's relative redirect. Each segment goes in through a made-up param, because Angular would
   * read a literal value such as ":x" as the name of a param.
   */
  templateFor(segments: ng.UrlSegment[], destination: readonly ng.UrlSegment[]): string {
    const { posParams } = this.#chosenFits.get(segments)!.result;
    for (const [index, segment] of destination.entries()) posParams[`*${index}`] = segment;
    return destination.map((_, index) => `:*${index}`).join('/');
  }

  /** A helper route to put after the route. Angular reaches it only if the route failed, and it tries another fit. */
  retryRoute(route: ng.Route): ng.Route {
    return helperRoute(route, {
      matcher: (segments) => (this.#chosenFits.has(segments) ? { consumed: [] } : null),
      canMatch: [(_: ng.Route, segments: ng.UrlSegment[]) => restartWithOtherFit(this.#chosenFits.get(segments)!)],
    });
  }

  #memoryOf(route: ng.Route): Memory {
    if (!this.#memories.has(route)) {
      const outline = outlineOfRoute(route);
      const indexed = { route: outline, order: 0, outlet: outletOf(outline), pattern: this.#pattern };
      this.#memories.set(route, { indexed, failed: new Set() });
    }
    return this.#memories.get(route)!;
  }
}

function untriedFits({ indexed, failed }: Memory, remainder: Remainder): RouteMatch[] {
  const fits = fitsOf(indexed, new RouteMatch(null, null, [], [0]), remainder);
  return failed.size ? fits.filter((fit) => !failed.has(keyOfWay(fit, remainder))) : fits;
}

function keyOfWay({ end }: RouteMatch, { segments, outlets }: Remainder): string {
  return `${end} ${segments.join('/')} ${new UrlTree(new UrlSegmentGroup([], outlets))}`;
}

/** Whether the children may take what this fit leaves. Guards, redirects and unloaded tables are assumed to succeed. */
function mayFinish(match: RouteMatch, remainder: Remainder, { indexed: { route }, router }: Memory): boolean {
  const below = remainderBelow(match, remainder);
  const children = childrenOf(route, router);
  if (!children) return Boolean(route.loadChildren) || route.redirectTo !== undefined || isUsedUp(below);
  let leadsAway = false;
  const host: MatchHost = {
    levelOf,
    canMatch: () => true,
    loadChildren: ({ routeConfig }) => childrenOf(routeConfig!, router),
    redirectTo: ({ routeConfig }) => void (leadsAway ||= String(routeConfig!.redirectTo).startsWith('/')),
  };
  return new Search(host, new UrlTree(plainRoot([])), false).run(children, below) !== undefined || leadsAway;
}

function restartWithOtherFit({ memory, remainder, match }: ChosenFit): ng.GuardResult {
  const router = (memory.router = inject(ng.Router));
  const hasOtherWay = untriedFits(memory, remainder).some(
    (fit) => fit.end !== match.end && mayFinish(fit, remainder, memory),
  );
  const navigation = router.getCurrentNavigation();
  if (!hasOtherWay || !navigation) return false;

  if (!memory.failed.size) onFirstEvent(isFinal, () => memory.failed.clear());
  memory.failed.add(keyOfWay(match, remainder));
  const { initialUrl, extras } = navigation;
  // With `urlUpdateStrategy: 'eager'` Angular lets a redirect replace the history entry by default. This navigation has
  // not added its own entry yet, so the previous page's entry would be lost.
  return new ng.RedirectCommand(initialUrl, { ...extras, replaceUrl: extras.replaceUrl ?? false });
}

function resultOf(match: RouteMatch): Required<ng.UrlMatchResult> {
  const consumed = match.url as ng.UrlSegment[];
  const last = consumed.at(-1);
  // Angular lets a matrix param overwrite a path param, which would get round its constraint.
  const names = match.pattern!.parts.flatMap(paramNames);
  if (last && names.some((name) => Object.hasOwn(last.parameters, name))) {
    const others = Object.entries(last.parameters).filter(([name]) => !names.includes(name));
    consumed.splice(-1, 1, new ng.UrlSegment(last.path, Object.fromEntries(others)));
  }

  const values = Object.entries(match.pathParams).map(([name, value]) => [name, new ng.UrlSegment(value, {})]);
  return { consumed, posParams: Object.fromEntries(values) };
}
