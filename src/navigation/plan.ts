import type { Route } from '../api/route.js';
import type { Snapshot } from '../match/snapshot.js';
import { sameLineage } from '../match/walk.js';
import { logRejection } from '../support/errors.js';
import { sameItems } from '../support/records.js';
import { sameQuery } from '../url/contains.js';
import { samePath, sameSegment } from '../url/tree.js';
import type { Core, RouteInstance } from './core.js';

export interface Departure {
  readonly route: RouteInstance;
  /** The route whose view `canDeactivate` is given. */
  readonly viewOwner: RouteInstance;
}

/** Whose guards and resolvers a navigation has to run. */
export interface Plan {
  /** Children before their parents. */
  readonly leaving: Departure[];
  /** Parents before their children. */
  readonly entering: Snapshot[];
  readonly isReload: boolean;
}

/** Compares what is shown with `next`. A route that stays as it is hands its resolved data on. */
export function planChange(core: Core, next: Snapshot, isReload: boolean): Plan {
  const plan: Plan = { leaving: [], entering: [], isReload };
  compareChildren(plan, core.root, next);
  // What stands outside every view is never left itself, so its guards are asked when any route is.
  if (plan.leaving.length) plan.leaving.push({ route: core.root, viewOwner: core.root });
  return plan;
}

function compareChildren(plan: Plan, shown: RouteInstance, parent: Snapshot): void {
  if (parent.failure) return;
  for (const to of parent.children) compare(plan, shown.childIn(to.outlet), to);
  for (const child of shown.children) {
    if (!parent.children.some((to) => to.outlet === child.snapshot.outlet)) leave(plan, child);
  }
}

function compare(plan: Plan, shown: RouteInstance | undefined, to: Snapshot): void {
  if (!shown) return enter(plan, to);
  const from = shown.snapshot;
  if (from.failure || to.failure || !isSameRoute(shown.core, from.routeConfig!, to.routeConfig!)) {
    leave(plan, shown);
    return enter(plan, to);
  }
  // A reload leaves nothing, so it asks no `canDeactivate`.
  const isInPlace = plan.isReload && sameLineage(from, to, sameSegment) && sameQuery(from.queryParams, to.queryParams);
  const hasChanged = !isInPlace && mustRunAgain(from, to);
  if (hasChanged || plan.isReload || from.routeConfig !== to.routeConfig) plan.entering.push(to);
  else {
    to.resolve(from.resolved);
    to.setComponent(from.component);
    to.updateData();
  }
  compareChildren(plan, shown, to);
  const viewOwner = hasChanged && ownerOfOutlet(shown);
  if (viewOwner) plan.leaving.push({ route: shown, viewOwner });
}

function enter(plan: Plan, route: Snapshot): void {
  plan.entering.push(route);
  if (!route.failure) for (const child of route.children) enter(plan, child);
}

function leave(plan: Plan, route: RouteInstance): void {
  for (const child of route.children) leave(plan, child);
  if (!route.snapshot.failure) plan.leaving.push({ route, viewOwner: route });
}

/** A route with no component that stays is asked about the view that fills its outlet, and not at all if none does. */
function ownerOfOutlet(route: RouteInstance | undefined): RouteInstance | undefined {
  if (!route || route.snapshot.component !== undefined || route.snapshot.outlet !== 'primary') return route;
  return ownerOfOutlet(route.childIn('primary'));
}

const VIEW_KEYS = ['path', 'matcher', 'component', 'loadComponent'] as const;

/** After `resetConfig`, a route that was written anew is still the same if it shows the same thing at the same path. */
export function isSameRoute(core: Core, a: Route, b: Route): boolean {
  return a === b || (core.hasNewTable && VIEW_KEYS.every((key) => a[key] === b[key]));
}

function mustRunAgain(from: Snapshot, to: Snapshot): boolean {
  const mode = to.routeConfig!.runGuardsAndResolvers ?? 'paramsChange';
  if (typeof mode === 'function') return logRejection(mode(from, to));
  if (mode === 'always') return true;
  const isSame = mode.startsWith('path') ? sameItems(from.url, to.url, samePath) : sameLineage(from, to, sameSegment);
  return !isSame || (mode.includes('Query') && !sameQuery(from.queryParams, to.queryParams));
}
