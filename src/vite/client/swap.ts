import type { Routes } from '../../api/route.js';
import type { BehaviorExtras, Router } from '../../api/router.js';
import type { DataCache } from '../../data/cache.js';
import type { Core, RouteInstance } from '../../navigation/index.js';
import { carryOver, instancesIn } from './carry-over.js';

/** An edit is no move of the user's: no blocker asks, and neither the scroll position nor the focus changes. */
const IN_PLACE: BehaviorExtras = { skipLeaveGuards: true, scroll: 'manual', focusReset: 'manual' };

/** The table that each router was last given here, or at its creation. */
const tables = new WeakMap<Router, Routes>();

export function coreOf(router: Router): Core {
  const key = Object.getOwnPropertySymbols(router).find(({ description }) => description === 'espalier')!;
  return (router as unknown as Record<symbol, Core>)[key]!;
}

/** Whether the app has called `resetConfig` itself. What it has added would be lost in a swap. */
export function hasOwnTable(router: Router): boolean {
  return router.routes !== (tables.get(router) ?? coreOf(router).options.routes);
}

/**
 * Gives `router` a new table, and returns a function that shows the page by it. It rejects, and changes nothing, if the
 * table is wrong or its code does not load.
 */
export async function swapTable(router: Router, table: Routes): Promise<() => Promise<void>> {
  const core = coreOf(router);
  const previous = router.routes;
  // Only `resetConfig` validates a table.
  router.resetConfig(table);
  router.resetConfig(previous);
  const { routes, heirs } = await carryOver(core, table);
  router.resetConfig(routes);
  tables.set(router, routes);
  (core.dataCache as DataCache | undefined)?.results.invalidate(() => true);

  const instances = below(core.root);
  for (const instance of instances) {
    // A hidden view comes back only for the very route that it was left at.
    const routeConfig = heirs.get(instance);
    if (routeConfig && !instance.isActive) Object.assign(instance.snapshot, { routeConfig });
  }
  const outdated = instances.filter((instance) => !heirs.get(instance)?.keepAlive);
  const dropOutdated = (): void =>
    router.clearKeptViews((snapshot) => outdated.some((instance) => instance.snapshot === snapshot));
  // A `keepAlive` view that the navigation replaces is hidden by it, and would never come back.
  return () => showAgain(core).finally(dropOutdated);
}

async function showAgain(core: Core): Promise<void> {
  const { router } = core;
  if (!core.hasStarted) return;
  // A navigation to another page is the user's, and keeps its extras.
  const isInPlace = !core.navigation || core.navigation.url === router.url;
  let failure: { readonly error: unknown } | undefined;
  // The events tell of an error whatever `resolveNavigationPromiseOnError` is.
  const subscription = router.events.subscribe((event) => {
    if (event.type === 'NavigationError') failure = event;
    if (event.type === 'NavigationCancel' && event.code === 'GuardRejected')
      console.warn(`[espalier] After this edit, a guard refuses ${event.url}. The page stays as it was.`);
  });
  const reloading = router.reload();
  // `reload` takes no extras, but its steps begin only a microtask later.
  if (isInPlace && core.navigation) Object.assign(core.navigation.extras, IN_PLACE);
  await reloading.catch(() => false);
  subscription.unsubscribe();

  if (!failure) return;
  const { error } = failure;
  const hasErrorView = below(core.root).some(({ snapshot }) => snapshot.failure && snapshot.error === error);
  if (!hasErrorView) throw error;
  console.error(error);
}

function below(host: RouteInstance): RouteInstance[] {
  return instancesIn(host).flatMap((instance) => [instance, ...below(instance)]);
}
