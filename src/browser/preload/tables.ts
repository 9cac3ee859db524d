import type { PlacedRoute, Route, Routes } from '../../api/route.js';
import { outletOf } from '../../match/placed-route.js';
import type { LazyRoutes } from '../../navigation/index.js';

/** A function can make new lazy tables without end. */
const MAX_LAZY_DEPTH = 8;

/** Loads every lazy table and component, each after `turn` has given true. Gives whether all have loaded. */
export async function loadAll(table: LazyRoutes, turn: () => Promise<boolean>): Promise<boolean> {
  const seen = new Set<Route>();
  let isComplete = true;

  async function load<T>(start: () => T): Promise<Awaited<T> | undefined> {
    try {
      if (await turn()) return await start();
    } catch {
      // The navigation that needs the route will try again, and show the error.
    }
    isComplete = false;
    return undefined;
  }

  /** `outlines` are those of the lazy tables that lead here. */
  async function visit(routes: Routes, parent: PlacedRoute, outlines: readonly string[]): Promise<void> {
    const work: Promise<unknown>[] = [];
    for (const route of routes) {
      if (seen.has(route) || route.data?.preload === false) continue;
      seen.add(route);
      const place = { routeConfig: route, outlet: outletOf(route), parent };
      if (route.loadComponent && table.componentOf(route) === undefined)
        work.push(load(() => table.loadComponent(place)));
      if (route.children) work.push(visit(route.children, place, outlines));
      else if (route.loadChildren && !goesInCircles(outlines)) work.push(visitLazy(place, outlines));
    }
    await Promise.all(work);
  }

  async function visitLazy(place: PlacedRoute, outlines: readonly string[]): Promise<void> {
    const routes = table.childrenOf(place.routeConfig) ?? (await load(() => table.loadChildren(place)));
    if (routes) await visit(routes, place, [...outlines, outlineOf(routes)]);
  }

  await visit(table.routes, { routeConfig: null, outlet: 'primary', parent: null }, []);
  return isComplete;
}

/** The same for the copies that a function makes of one table. */
function outlineOf(routes: Routes): string {
  return routes
    .map(({ path, outlet, loadChildren, loadComponent }) => [path, outlet, loadChildren, loadComponent])
    .join();
}

function goesInCircles(outlines: readonly string[]): boolean {
  return outlines.length >= MAX_LAZY_DEPTH || new Set(outlines).size < outlines.length;
}
