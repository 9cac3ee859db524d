// A page may hold thousands of links, and most lead to the same place whatever the URL is.

import type { NavigationExtras } from '../api/router.js';
import type { ObjectTarget, Target } from '../api/target.js';
import type { State } from '../match/router-state.js';
import type { Snapshot } from '../match/snapshot.js';
import { flatten, isNamed, primaryChain, sameLineage } from '../match/walk.js';
import type { Core } from '../navigation/core.js';
import type { RouteInstance } from '../navigation/route-instance.js';
import { sameItems } from '../support/records.js';
import { isAmendment } from '../target/resolve.js';
import { sameSegment, UrlTree } from '../url/tree.js';

/** What a target takes from the present URL: nothing, the open outlets, those and its route's path, or anything. */
type Dependence = 'none' | 'outlets' | 'path' | 'all';

/** Gives `compute`'s last result for as long as `target`, in the view of `route`, must lead where it did. */
export function memoizeForTarget<T>(
  route: RouteInstance,
  target: Target,
  extras: NavigationExtras,
  compute: () => T,
): () => T {
  const dependence = dependenceOf(route, target, extras);
  let memo: { value: T; from: Snapshot; outlets: OpenOutlets } | undefined;

  return () => {
    if (dependence === 'all' || (dependence !== 'none' && !route.isActive)) return compute();
    const outlets = openOutletsOf(route.core);
    if (
      !memo ||
      (dependence !== 'none' && memo.outlets !== outlets) ||
      (dependence === 'path' && !sameLineage(memo.from, route.snapshot, sameSegment))
    ) {
      memo = { value: compute(), from: route.snapshot, outlets };
    }
    return memo.value;
  };
}

/** The named outlets and the routes that they hang from, as values to compare. */
type OpenOutlets = readonly unknown[];

const lastOpenOutlets = new WeakMap<Core, { state: State; outlets: OpenOutlets }>();

/** The result keeps its identity for as long as only the page below the outlets changes. */
function openOutletsOf(core: Core): OpenOutlets {
  const { state } = core;
  const last = lastOpenOutlets.get(core);
  if (last?.state === state) return last.outlets;

  const page = primaryChain(state.root);
  const lastHost = page.findLastIndex((route) => route.leftover || route.children.some(isNamed));
  const below = page.slice(lastHost + 1);
  const now = flatten(state.root)
    .filter((route) => !below.includes(route))
    .flatMap((route) => [
      core.table.version,
      route.routeConfig,
      route.pathFromRoot.length,
      route.url.join('/'),
      route.leftover,
    ]);
  const outlets = last && sameItems(last.outlets, now) ? last.outlets : now;
  lastOpenOutlets.set(core, { state, outlets });
  return outlets;
}

function dependenceOf(
  { core: { options }, parent, snapshot }: RouteInstance,
  target: Target,
  extras: NavigationExtras,
): Dependence {
  const handling = extras.queryParamsHandling ?? options.defaultQueryParamsHandling;
  if (handling === 'merge' || handling === 'preserve' || extras.preserveFragment) return 'all';
  if (extras.relativeTo || extras.browserUrl || options.urlSerializer || isAmendment(target)) return 'all';
  if (target instanceof UrlTree) return 'none';

  // Outside any view dots start from the page, and from inside a named outlet the page is carried along.
  const relative = parent && !snapshot.pathFromRoot.some(isNamed) ? 'path' : 'all';
  if (typeof target === 'string') return target.startsWith('/') ? 'none' : target.includes('(') ? 'all' : relative;
  if (!Array.isArray(target)) return (target as ObjectTarget).outlets ? 'all' : 'outlets';
  if (target.some((command) => typeof command === 'object')) return 'all';
  return String(target[0]).startsWith('/') && typeof target[0] === 'string' ? 'outlets' : relative;
}
