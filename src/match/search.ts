import type { Route, Routes } from '../api/route.js';
import { routerError } from '../support/errors.js';
import { isEmpty, NONE } from '../support/records.js';
import { checkPath } from '../url/limits.js';
import { UrlSegmentGroup, UrlTree, type UrlSegment } from '../url/tree.js';
import { fitsOf } from './fit.js';
import type { IndexedRoute, Level, LevelOf } from './level.js';
import { parseRecord, type WaitFor } from './parsers.js';
import { fullPathOf } from './placed-route.js';
import { resolveRedirect } from './redirect.js';
import { isUsedUp, remainderBelow, shareOut, type Remainder } from './remainder.js';
import { mergeMatches, RouteMatch } from './route-match.js';

/** Answers what the table alone cannot. Where it gives no answer, matching stops and that route takes the remainder. */
export interface MatchHost {
  readonly levelOf: LevelOf;
  /** Turns true when the host wants the search to end at once with no result, as it has to wait for an answer. */
  readonly isInterrupted?: boolean;
  readonly waitFor?: WaitFor;
  canMatch(match: RouteMatch, url: UrlTree): boolean;
  loadChildren(match: RouteMatch): Routes | undefined;
  redirectTo(match: RouteMatch, url: UrlTree): string | UrlTree | undefined;
  /** For tools that explain a search: `remainder` is about to be offered to the children of `parent`. */
  watch?(parent: RouteMatch, remainder: Remainder): Watcher;
}

export interface Watcher {
  /** A route's own path fits. With false, it is passed over. */
  admits(match: RouteMatch): boolean;
  won(match: RouteMatch): void;
}

type Matches = readonly RouteMatch[];

/** The routes of one level, as they compete for a remainder. */
interface Contest {
  readonly level: Level;
  readonly parent: RouteMatch;
  /** What the other outlets here have matched so far. */
  readonly siblings: Matches;
  /** The local redirects that led here. */
  readonly trail: Matches;
  /** The remainder is that of a named outlet further up, on its way through an empty path. */
  readonly isPassage: boolean;
}

/** Redirects that the search backs out of count too. That bounds it where redirects meet optional params. */
const MAX_LOCAL_REDIRECTS = 1000;

/** One depth-first search of a table for one URL. */
export class Search {
  /** Local redirects may change its query and fragment on the way. */
  url: UrlTree;
  /** Where an absolute redirect leads. It ends the search with no result. */
  absoluteRedirect: UrlTree | undefined;
  localRedirects = 0;
  /** A local redirect led to another at the same level, and `followsChains` is off. */
  metChain = false;

  readonly #host: MatchHost;
  readonly #followsChains: boolean;
  /** Where the children of a route have already failed. Kept only once a pattern has offered a choice. */
  #deadEnds: Map<readonly UrlSegment[], Map<IndexedRoute, Set<string>>> | undefined;

  constructor(host: MatchHost, url: UrlTree, followsChains: boolean) {
    this.#host = host;
    this.url = url;
    this.#followsChains = followsChains;
  }

  /** It ended before it had tried every route. */
  get wasCutShort(): boolean {
    return Boolean(this.absoluteRedirect ?? this.#host.isInterrupted);
  }

  run(routes: Routes, remainder: Remainder): RouteMatch | undefined {
    const root = new RouteMatch(null, null, NONE, [0]);
    return this.#matchChildren(root, routes, remainder) ? root : undefined;
  }

  #matchChildren(parent: RouteMatch, routes: Routes, remainder: Remainder): boolean {
    const level = this.#host.levelOf(routes);
    const isPassage = remainder.outlet !== 'primary';
    let siblings: Matches = NONE;
    for (const share of shareOut(remainder, level)) {
      const matches = this.#matchOutlet({ level, parent, siblings, trail: NONE, isPassage }, share);
      if (!matches) return false;
      if (share.outlet !== 'primary' && isUsedUp(share) && matches.length > siblings.length) {
        matches.find((match) => match.outlet === share.outlet)!.isDefault = true;
      }
      siblings = matches;
    }
    parent.children = siblings;
    return true;
  }

  /** Gives the contest's siblings with the first route that fits `remainder` added. */
  #matchOutlet(contest: Contest, remainder: Remainder): Matches | undefined {
    const watcher = this.#host.watch?.(contest.parent, remainder);
    let candidates = contest.level.candidates(remainder.segments, remainder.start);
    if (remainder.outlet !== 'primary' && !contest.isPassage) {
      // Where an outlet opens, its own routes come before the empty paths that it might pass through.
      candidates = candidates.toSorted(
        (a, b) => Number(b.outlet === remainder.outlet) - Number(a.outlet === remainder.outlet),
      );
    }
    for (const indexed of candidates) {
      const fits = fitsOf(indexed, contest.parent, remainder);
      if (fits.length > 1) this.#deadEnds ??= new Map();
      for (const match of fits) {
        if (watcher && !watcher.admits(match)) continue;
        const matches =
          indexed.route.redirectTo === undefined
            ? this.#enter(indexed, match, remainder) && mergeMatches(contest.siblings, [match])
            : this.#redirect(match, contest, remainder);
        if (this.wasCutShort) return undefined;
        if (!matches) continue;
        watcher?.won(match);
        return matches;
      }
    }
    return isUsedUp(remainder) ? contest.siblings : undefined;
  }

  /** Whether the route and its children take all of `remainder`. */
  #enter(indexed: IndexedRoute, match: RouteMatch, remainder: Remainder): boolean {
    const { route } = indexed;
    const below = remainderBelow(match, remainder);
    const isLeaf = !route.children && !route.loadChildren;
    // A leaf that leaves part of the URL cannot win. Its guards are asked all the same, as they may redirect.
    if (isLeaf && !route.canMatch && !isUsedUp(below)) return false;

    const deadEnds = this.#deadEndsOf(indexed, remainder.segments);
    const position = deadEnds ? `${match.end} ${remainder.outlet}` : '';
    if (deadEnds?.has(position)) return false;
    if (!parseParams(route, match, this.#host) || (route.canMatch && !this.#host.canMatch(match, this.url)))
      return false;

    if (route.path === '**' && !isEmpty(remainder.outlets)) match.leftover = remainder.outlets;
    if (isLeaf) return isUsedUp(below);
    const routes = match.failure ? undefined : (route.children ?? this.#host.loadChildren(match));
    if (!routes) stopAt(match, remainder);
    else if (!this.#matchChildren(match, routes, below)) {
      deadEnds?.add(position);
      return false;
    }
    return true;
  }

  #redirect(match: RouteMatch, contest: Contest, remainder: Remainder): Matches | undefined {
    const route = match.routeConfig!;
    if (contest.trail.length && !this.#continuesChain(match, contest.trail)) return undefined;
    if (!parseParams(route, match, this.#host)) return undefined;
    const destination = this.#host.redirectTo(match, this.url);
    if (destination === undefined) {
      stopAt(match, remainder);
      return mergeMatches(contest.siblings, [match]);
    }

    const { isLocal, tree } = resolveRedirect(match, destination, this.url);
    if (!isLocal) {
      this.absoluteRedirect = tree;
      return undefined;
    }
    if (++this.localRedirects > MAX_LOCAL_REDIRECTS) throw routerError('redirect-loop', fullPathOf(match));
    const segments = [...(tree.root.children.primary?.segments ?? []), ...remainder.segments.slice(match.end)];
    checkPath(new UrlSegmentGroup(segments));

    const before = this.url;
    this.url = new UrlTree(before.root, tree.queryParams, tree.fragment);
    const trail = [...contest.trail, match];
    const matches = this.#matchOutlet({ ...contest, trail }, { ...remainder, segments, start: 0, isLost: false });
    if (!matches) this.url = before;
    return matches;
  }

  /** A route redirects once in a chain: `a` to `a/b` is no loop, while `a` to `b` to `a` is. */
  #continuesChain(match: RouteMatch, trail: Matches): boolean {
    const earlier = trail.findIndex((step) => step.routeConfig === match.routeConfig);
    if (earlier < 0) this.metChain = true;
    else if (earlier < trail.length - 1 && match.routeConfig!.path !== '**') {
      throw routerError('redirect-loop', ...[...trail.slice(earlier), match].map(fullPathOf));
    }
    return earlier < 0 && this.#followsChains;
  }

  #deadEndsOf(indexed: IndexedRoute, segments: readonly UrlSegment[]): Set<string> | undefined {
    if (!this.#deadEnds) return undefined;
    const byRoute = this.#deadEnds.get(segments) ?? new Map<IndexedRoute, Set<string>>();
    const positions = byRoute.get(indexed) ?? new Set();
    this.#deadEnds.set(segments, byRoute.set(indexed, positions));
    return positions;
  }
}

function stopAt(match: RouteMatch, remainder: Remainder): void {
  const { outlet, segments, start } = remainderBelow(match, remainder);
  match.leftover = { [outlet]: new UrlSegmentGroup(segments.slice(start), remainder.outlets) };
}

function parseParams({ parseParams: parsers }: Route, match: RouteMatch, { waitFor }: MatchHost): boolean {
  if (!parsers) return true;
  const parsed = parseRecord(parsers, match.rawParams, match, 'params', waitFor);
  if (parsed.problem !== undefined) return false;
  match.parsedParams = parsed.values;
  return true;
}
