import type { Snapshot } from '../match/snapshot.js';
import { logError } from '../support/errors.js';
import { sameEntries, sameItems } from '../support/records.js';
import type { UrlSegment } from '../url/tree.js';
import type { Core } from './core.js';
import { deactivate, evictOldest, revive } from './keep-alive.js';
import { isSameRoute } from './plan.js';
import { RouteInstance } from './route-instance.js';

/** Makes the live routes show `root`. It calls no listener: it returns the routes whose listeners are due. */
export function activate(core: Core, root: Snapshot): RouteInstance[] {
  const changed: RouteInstance[] = [];
  update(core.root, root, changed);
  evictOldest(core);
  return changed;
}

function update(route: RouteInstance, next: Snapshot, changed: RouteInstance[]): void {
  if (route.snapshot !== next) {
    shareUnchanged(route.snapshot, next);
    route.snapshot = next;
    changed.push(route);
  }
  const previous = route.children;
  route.children = next.failure ? [] : next.children.map((child) => childFor(route, child, changed));
  for (const child of previous) {
    if (!route.children.includes(child)) deactivate(child, changed);
  }
}

/** The live route that shows `next`: the one that is there, a hidden one, or a new one. */
function childFor(parent: RouteInstance, next: Snapshot, changed: RouteInstance[]): RouteInstance {
  const { core } = parent;
  const shown = parent.childIn(next.outlet);
  const stays = shown && staysFor(core, shown.snapshot, next);
  const child = stays ? shown : (revive(parent, next) ?? new RouteInstance(core, next, parent));
  update(child, next, changed);
  return child;
}

function staysFor(core: Core, current: Snapshot, next: Snapshot): boolean {
  if (current.failure || next.failure) return false;
  try {
    const decision = core.options.shouldReuseRoute?.(next, current);
    if (decision !== undefined) return decision;
  } catch (error) {
    // The address has already changed, so the views must follow.
    logError(error);
  }
  return isSameRoute(core, current.routeConfig!, next.routeConfig!);
}

/** Gives unchanged values their old identity, so that a store or a framework sees at a glance that they are the same. */
function shareUnchanged(from: Snapshot, to: Snapshot): void {
  const hasSameParsers = from.routeConfig === to.routeConfig;
  if (sameItems(from.url, to.url, sameText)) to.url = from.url;
  if (sameEntries(from.data, to.data)) to.data = from.data;
  if (hasSameParsers ? sameEntries(from.rawParams, to.rawParams) : sameEntries(from.params, to.params))
    to.params = from.params;
  if (sameEntries(from.queryParams, to.queryParams, sameValue)) to.queryParams = from.queryParams;
  if ((hasSameParsers && to.queryParams === from.queryParams) || sameEntries(from.query, to.query, sameValue))
    to.query = from.query;
}

/** The order of matrix params counts here, as `url` shows it. */
function sameText(a: UrlSegment, b: UrlSegment): boolean {
  return a.path === b.path && (a.parameters === b.parameters || String(a) === String(b));
}

function sameValue(a: unknown, b: unknown): boolean {
  return Array.isArray(a) && Array.isArray(b) ? sameItems(a, b) : Object.is(a, b);
}
