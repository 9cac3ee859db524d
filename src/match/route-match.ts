import type { Data, Route } from '../api/route.js';
import { EMPTY, isEmpty, NONE } from '../support/records.js';
import type { Outlets, Params, UrlSegment } from '../url/tree.js';
import type { IndexedRoute } from './level.js';
import { paramNames, type Pattern } from './pattern.js';
import { readParams, type Split } from './split.js';
import { isNamed } from './walk.js';

/** Why a route shows its error view. It is wrapped, as anything may be thrown, even undefined. */
export interface Failure {
  readonly error: unknown;
}

/** A route and the part of the URL that it took. Most are backed out of, so little is worked out before it is read. */
export class RouteMatch {
  /** Null on the root. */
  readonly routeConfig: Route | null;
  readonly pattern: Pattern | undefined;
  readonly outlet: string;
  readonly parent: RouteMatch | null;
  /** The segments of the whole branch, and the ones among them that each part of the pattern took. */
  readonly segments: readonly UrlSegment[];
  readonly split: Split;

  children: readonly RouteMatch[] = NONE;
  /** The segments that a custom matcher named. */
  posParams: Readonly<Record<string, UrlSegment | undefined>> | undefined;
  /** What `parseParams` gave. */
  parsedParams: Data | undefined;
  /** The rest of the URL, where matching stopped at this route. */
  leftover: Outlets | undefined;
  failure: Failure | undefined;
  /** Several outlets passed through this route. */
  isJoined = false;
  /** It fills a named outlet for which the URL had nothing at this level. */
  isDefault = false;

  constructor(indexed: IndexedRoute | null, parent: RouteMatch | null, segments: readonly UrlSegment[], split: Split) {
    this.routeConfig = indexed && indexed.route;
    this.pattern = indexed?.pattern;
    this.outlet = indexed ? indexed.outlet : 'primary';
    this.parent = parent;
    this.segments = segments;
    this.split = split;
  }

  get end(): number {
    return this.split[this.split.length - 1]!;
  }

  get tookNothing(): boolean {
    return this.end === this.split[0];
  }

  get url(): UrlSegment[] {
    return this.segments.slice(this.split[0], this.end);
  }

  get pathParams(): Params {
    if (this.pattern) return readParams(this.pattern, this.segments, this.split);
    if (!this.posParams) return EMPTY;
    return Object.fromEntries(
      Object.entries(this.posParams).flatMap(([name, segment]) => (segment ? [[name, segment.path]] : [])),
    );
  }

  /** The route's own params: the matrix params of its last segment, and over them those of its path. */
  get rawParams(): Params {
    const matrix = this.tookNothing ? EMPTY : this.segments[this.end - 1]!.parameters;
    if (isEmpty(matrix)) return this.pathParams;
    // One that stood in for an optional or an inherited path param would get round its constraint, parser and guards.
    const declared = pathParamNames(this);
    const extras = Object.entries(matrix).filter(([name]) => !declared.includes(name));
    return { ...Object.fromEntries(extras), ...this.pathParams };
  }
}

/** Those of the route and of all above it. */
function pathParamNames(match: RouteMatch | null): string[] {
  if (!match) return [];
  const names = match.pattern?.parts.flatMap(paramNames) ?? Object.keys(match.pathParams);
  return [...names, ...pathParamNames(match.parent)];
}

/**
 * Adds matches to their siblings, the primary first and the rest by name. An empty-path route is matched once for each
 * outlet that passes through it, and those matches become one. Gives nothing if two routes want the same outlet.
 */
export function mergeMatches(
  siblings: readonly RouteMatch[],
  added: readonly RouteMatch[],
): readonly RouteMatch[] | undefined {
  if (!siblings.length) return added;
  return join(siblings, added)?.sort(
    (a, b) => Number(isNamed(a)) - Number(isNamed(b)) || a.outlet.localeCompare(b.outlet),
  );
}

function join(siblings: readonly RouteMatch[], added: readonly RouteMatch[]): RouteMatch[] | undefined {
  const merged = [...siblings];
  for (const match of added) {
    const index = merged.findIndex((sibling) => sibling.outlet === match.outlet);
    const twin = merged[index];
    if (!twin) {
      merged.push(match);
      continue;
    }
    const isSameRoute = twin.routeConfig === match.routeConfig && (match.tookNothing || twin.tookNothing);
    const children = isSameRoute && join(twin.children, match.children);
    if (!children) {
      // Below an empty path, an outlet gets its default route before the URL's own segments for it arrive.
      if (!twin.isDefault) return undefined;
      merged[index] = match;
      continue;
    }
    // A copy, as the merge may yet fail further up.
    const kept = match.tookNothing ? twin : match;
    const leftover = (twin.leftover || match.leftover) && { ...twin.leftover, ...match.leftover };
    const joined = { children, leftover, isJoined: true, isDefault: false };
    merged[index] = Object.assign(new RouteMatch(null, null, [], []), kept, joined);
  }
  return merged.sort((a, b) => rankOf(a) - rankOf(b));
}

/** Below a joined route, as in Angular, named outlets stay in the URL's order, with those joined last. */
function rankOf(match: RouteMatch): number {
  if (!isNamed(match)) return 0;
  return match.isJoined ? 2 : 1;
}
