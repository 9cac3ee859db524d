import type { Routes } from '../api/route.js';
import { NONE } from '../support/records.js';
import { branchOfRoute, toRoot } from '../url/branch.js';
import { checkPath } from '../url/limits.js';
import { hasNamedOutlets, UrlSegmentGroup, UrlTree } from '../url/tree.js';
import { extendTrail } from './redirect.js';
import { remainderOf } from './remainder.js';
import type { RouteMatch } from './route-match.js';
import { Search, type MatchHost } from './search.js';

export interface Matched {
  readonly root: RouteMatch;
  /** The URL after redirects. */
  readonly url: UrlTree;
}

/** The one matcher. It is synchronous: a host that has to wait interrupts it, and calls it again later. */
export function matchUrl(
  routes: Routes,
  url: UrlTree,
  host: MatchHost,
  trail: readonly string[] = NONE,
): Matched | undefined {
  const found = matchOnce(routes, url, host);
  if (!(found instanceof UrlTree)) return found;
  checkPath(found.root);
  return matchUrl(routes, found, host, extendTrail(trail, String(url)));
}

/**
 * Gives the match, or the URL that an absolute redirect leads to. The first search gives Angular's result. Only where
 * that finds nothing, a second follows chains of local redirects, and a third looks for a `**` to take unknown outlets.
 */
function matchOnce(routes: Routes, url: UrlTree, host: MatchHost): Matched | UrlTree | undefined {
  const whole = remainderOf('primary', url.root);
  const hasOutlets = hasNamedOutlets(url.root);

  let search = new Search(host, url, false);
  let root = search.run(routes, whole);
  if (!root && search.metChain && !search.wasCutShort) {
    search = new Search(host, url, true);
    root = search.run(routes, whole);
  }
  if (root) return { root, url: hasOutlets || search.localRedirects ? urlOf(root, search.url) : url };
  if (!hasOutlets || search.wasCutShort) return search.absoluteRedirect;

  search = new Search(host, url, true);
  const path = new UrlSegmentGroup(url.root.children.primary?.segments ?? []);
  root = search.run(routes, { ...remainderOf('primary', path), isLost: true });
  // The URL stays whole, so that a reload shows the same page.
  return root ? { root, url: search.localRedirects ? urlOf(root, search.url) : url } : search.absoluteRedirect;
}

function urlOf(root: RouteMatch, { queryParams, fragment }: UrlTree): UrlTree {
  return new UrlTree(toRoot(branchOfRoute(root)), queryParams, fragment);
}
