// A page may hold thousands of links, and most lead to the same place whatever the URL is.

import type { Snapshot } from '../match/snapshot.js';
import { sameLineage } from '../match/walk.js';
import type { Live } from '../navigation/live-route.js';
import type { NavigationExtras } from '../navigation/router.js';
import { isAmendment } from '../target/resolve.js';
import type { ObjectTarget, Target } from '../target/target.js';
import { hasNamedOutlets, sameSegment, UrlTree } from '../url/tree.js';

/** What a target takes from the present URL: nothing, the open outlets, those and its route's path, or anything. */
type Dependence = 'none' | 'outlets' | 'path' | 'all';

/** Gives `compute`'s last result for as long as `target`, in the view of `route`, must lead where it did. */
export function memoizeForTarget<T>(route: Live, target: Target, extras: NavigationExtras, compute: () => T): () => T {
  const dependence = dependenceOf(route, target, extras);
  let memo: { value: T; from: Snapshot } | undefined;

  return () => {
    if (dependence === 'all') return compute();
    if (dependence !== 'none' && (!route.isActive || hasNamedOutlets(route.core.state.tree.root))) return compute();
    if (!memo || (dependence === 'path' && !sameLineage(memo.from, route.snapshot, sameSegment))) {
      memo = { value: compute(), from: route.snapshot };
    }
    return memo.value;
  };
}

function dependenceOf({ core: { options }, parent }: Live, target: Target, extras: NavigationExtras): Dependence {
  const handling = extras.queryParamsHandling ?? options.defaultQueryParamsHandling;
  if (handling === 'merge' || handling === 'preserve' || extras.preserveFragment) return 'all';
  if (extras.relativeTo || extras.browserUrl || options.urlSerializer || isAmendment(target)) return 'all';
  if (target instanceof UrlTree) return 'none';

  // Outside any view, dots start from the page.
  const relative = parent ? 'path' : 'all';
  if (typeof target === 'string') return target.startsWith('/') ? 'none' : target.includes('(') ? 'all' : relative;
  if (!Array.isArray(target)) return (target as ObjectTarget).outlets ? 'all' : 'outlets';
  if (target.some((command) => typeof command === 'object')) return 'all';
  return String(target[0]).startsWith('/') && typeof target[0] === 'string' ? 'outlets' : relative;
}
