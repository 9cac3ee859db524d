import { routerError } from '../support/errors.js';
import { own } from '../support/records.js';
import { branchOf, branchOfGroup, toRoot, type Branch } from '../url/branch.js';
import { parseUrl } from '../url/parse.js';
import { hasNamedOutlets, UrlSegment, UrlTree, type QueryParams } from '../url/tree.js';
import { combineQuery } from '../url/values.js';
import { paramNames } from './pattern.js';
import { fullPathOf } from './placed-route.js';
import type { RouteMatch } from './route-match.js';

export interface Redirect {
  /** If local, the path of `tree` replaces only the segments that the route took. */
  readonly isLocal: boolean;
  readonly tree: UrlTree;
}

/** Works out where the matched route's redirect, `destination`, leads from the URL `from`. */
export function resolveRedirect(match: RouteMatch, destination: string | UrlTree, from: UrlTree): Redirect {
  const isLocal = typeof destination === 'string' && !destination.startsWith('/');
  if (typeof destination !== 'string' && !(destination instanceof UrlTree)) {
    throw routerError('redirect-result', fullPathOf(match));
  }
  const { root, queryParams, fragment } =
    typeof destination === 'string' ? fillTemplate(destination, match, from.queryParams) : destination;
  if (isLocal && hasNamedOutlets(root)) throw routerError('redirect-outlets', fullPathOf(match));

  const { queryParamsHandling = isLocal ? 'preserve' : 'replace', preserveFragment = isLocal } = match.routeConfig!;
  const query = combineQuery(from.queryParams, queryParams, queryParamsHandling);
  const keptFragment = isLocal ? from.fragment : (from.fragment ?? fragment);
  return { isLocal, tree: new UrlTree(root, query, preserveFragment ? keptFragment : fragment) };
}

/** Drops the "?" of `:id?` where it cannot be the start of a query. */
export function withoutOptionalMarks(template: string): string {
  return template.replace(/((?:^|\/):[^/?]+)\?(?=[/?#]|$)/g, '$1');
}

function fillTemplate(template: string, match: RouteMatch, query: QueryParams): UrlTree {
  const text = withoutOptionalMarks(template);
  const tree = parseUrl(text);
  let taken = match.url;

  function fillSegment(segment: UrlSegment): readonly UrlSegment[] {
    if (segment.path.startsWith(':')) return segmentsOfParam(segment.path.slice(1).replace(/[*+]$/, ''), match);
    const path = segment.path.replace(/\{:([^{}]+)\}|\\:/g, (_, name?: string) =>
      name
        ? segmentsOfParam(name, match)
            .map((value) => value.path)
            .join('/')
        : ':',
    );
    // A segment that the old URL has too keeps its matrix params. As in Angular, only those before it may do so next.
    const index = taken.findIndex((old) => old.path === path);
    const filled = taken[index] ?? new UrlSegment(path, segment.parameters);
    if (index >= 0) taken = taken.slice(0, index);
    return [filled];
  }

  function fillBranch({ segments, children }: Branch): Branch {
    const filled = segments.flatMap(fillSegment);
    return branchOf(filled, new Map([...children].map(([name, child]) => [name, fillBranch(child)])));
  }

  const root = fillBranch(branchOfGroup(tree.root));
  const main = root.children.get('primary');
  if (main && /^[^?#]*\/(?:[?#]|$)/.test(text)) main.segments = [...main.segments, new UrlSegment('')];

  const filledQuery = Object.entries(tree.queryParams).map(([key, value]) => [
    key,
    fillQueryValue(value, match, query),
  ]);
  return new UrlTree(toRoot(root), Object.fromEntries(filledQuery) as QueryParams, tree.fragment);
}

/** `?to=:from` copies the old query's `from`, as in Angular, or else the path param of that name. */
function fillQueryValue(value: QueryParams[string], match: RouteMatch, query: QueryParams): unknown {
  if (typeof value !== 'string' || !value.startsWith(':')) return value;
  return own(query, value.slice(1)) ?? own(match.pathParams, value.slice(1));
}

function segmentsOfParam(name: string, redirecting: RouteMatch): readonly UrlSegment[] {
  for (let match: RouteMatch | null = redirecting; match; match = match.parent) {
    const { pattern, posParams, segments, split } = match;
    const named = posParams && own(posParams, name);
    if (named) return [named];
    const index = pattern?.parts.findIndex((part) => paramNames(part).includes(name)) ?? -1;
    if (index < 0) continue;
    return pattern!.parts[index]!.pieces
      ? [new UrlSegment(match.pathParams[name]!)]
      : segments.slice(split[index], split[index + 1]);
  }
  throw routerError('redirect-param', name, fullPathOf(redirecting));
}

const MAX_REDIRECTS = 50;

/** Adds a step to a trail of redirects. Past the limit it fails, and shows the cycle if there is one. */
export function extendTrail(trail: readonly string[], url: string): string[] {
  if (trail.length < MAX_REDIRECTS) return [...trail, url];
  const first = trail.indexOf(url) < 0 ? -3 : trail.lastIndexOf(url);
  throw routerError('redirect-loop', ...trail.slice(first), url);
}
