import type { LiveRoute } from '../api/live-route.js';
import { flatten } from '../match/walk.js';
import type { RouteInstance } from '../navigation/index.js';
import { Emitter, select, type Store } from '../support/store.js';
import { cacheOf } from './cache-of.js';

/** How the cached data of a view stands. */
export interface Refresh {
  /** Data that shows is being fetched again. */
  readonly isRefreshing: boolean;
  /** Why the last refresh has failed, so that the old data still shows. Undefined if it has not. */
  readonly error: unknown;
}

/** One emitter for each route, so that a view's subscriptions go with the view. */
const changes = /* @__PURE__ */ new WeakMap<RouteInstance, Emitter>();

/** Tells of the refreshes of the route's own and inherited data. For the root route, those of the whole page. */
export function refreshOf(liveRoute: LiveRoute): Store<Refresh> {
  const route = liveRoute as RouteInstance;
  const cache = cacheOf(route.router, 'refreshOf()');
  if (!changes.has(route)) changes.set(route, new Emitter());
  let last: Refresh = { isRefreshing: false, error: undefined };

  return select(changes.get(route)!, () => {
    const lineage = route.snapshot.pathFromRoot;
    const slots = cache.page
      .slotsIn(undefined, (other) => !route.parent || lineage.includes(other))
      .filter((slot) => slot.result);
    const isRefreshing = slots.some((slot) => slot.loading);
    const error = slots.find((slot) => slot.failure)?.failure!.error;
    if (isRefreshing !== last.isRefreshing || error !== last.error) last = { isRefreshing, error };
    return last;
  });
}

export function tellOfRefreshes(root: RouteInstance): void {
  for (const route of flatten(root)) changes.get(route)?.emit();
}
