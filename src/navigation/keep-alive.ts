// A view lives inside its parent's, so a hidden `keepAlive` route keeps the routes above it too, until it is dropped.

import type { Snapshot } from '../match/snapshot.js';
import { sameLineage } from '../match/walk.js';
import { NONE } from '../support/records.js';
import { samePath } from '../url/tree.js';
import type { Core } from './core.js';
import type { RouteInstance } from './route-instance.js';

const DEFAULT_LIMIT = 10;

/** Hides or destroys a route that is no longer shown, with all below it. The hidden ones are added to `changed`. */
export function deactivate(route: RouteInstance, changed: RouteInstance[]): void {
  for (const child of route.children) deactivate(child, changed);
  route.children = NONE;
  route.isActive = false;
  const isKept = route.snapshot.routeConfig!.keepAlive && !route.snapshot.failure;
  if (isKept) route.core.kept.add(route);
  if (isKept || route.kept.length) {
    route.parent!.kept = [...route.parent!.kept, route];
    changed.push(route);
  } else {
    route.changes.clear();
  }
}

/** The hidden child that can show `next`. A `keepAlive` view comes back only at the path where it was left. */
export function revive(parent: RouteInstance, next: Snapshot): RouteInstance | undefined {
  if (next.failure || !parent.kept.length) return undefined;
  const route = parent.kept.findLast(
    ({ snapshot }) =>
      snapshot.routeConfig === next.routeConfig &&
      (!next.routeConfig!.keepAlive || sameLineage(snapshot, next, samePath)),
  );
  if (route) {
    forget(route);
    route.isActive = true;
  }
  return route;
}

export function evictOldest(core: Core): void {
  const limit = Math.max(core.options.keepAliveLimit ?? DEFAULT_LIMIT, 0);
  while (core.kept.size > limit) evict(core.kept.values().next().value!);
}

/** Destroys a hidden route with all that it holds, and the routes above that were kept only for its sake. */
export function evict(route: RouteInstance): void {
  destroy(route);
  const parent = route.parent!;
  if (!parent.isActive && !parent.kept.length && !route.core.kept.has(parent)) evict(parent);
}

function destroy(route: RouteInstance): void {
  route.kept.forEach(destroy);
  forget(route);
  route.changes.clear();
}

function forget(route: RouteInstance): void {
  route.core.kept.delete(route);
  route.parent!.kept = route.parent!.kept.filter((other) => other !== route);
}
