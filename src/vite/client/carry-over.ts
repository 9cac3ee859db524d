// A router keeps a view across `resetConfig` if the new route has the very same component, loader and matcher. This
// copies the routes of a new table that have a view on the page, and gives them the old ones where nothing has changed.

import type { PlacedRoute, Route, Routes } from '../../api/route.js';
import type { Core, RouteInstance } from '../../navigation/index.js';
import { isSameView } from './views.js';

export interface CarriedOver {
  readonly routes: Routes;
  /** The route that each view which stays has in the new table. */
  readonly heirs: ReadonlyMap<RouteInstance, Route>;
}

/** The route as the app wrote it, for each copy. */
const originals = new WeakMap<Route, Route>();

/** It loads the lazy code of the views on the page, so it rejects on a broken module before the router has seen it. */
export async function carryOver(core: Core, table: Routes): Promise<CarriedOver> {
  const heirs = new Map<RouteInstance, Route>();

  async function carryLevel(routes: Routes, host: RouteInstance, parent: PlacedRoute | null): Promise<Routes> {
    const carried = [...routes];
    for (const instance of instancesIn(host)) {
      const old = instance.snapshot.routeConfig!;
      for (const index of candidatesFor(originals.get(old) ?? old, routes)) {
        const route = carried[index]!;
        const copy = await carryRoute(instance, { routeConfig: route, outlet: outletOf(route), parent });
        if (!copy) continue;
        originals.set(copy, routes[index]!);
        carried[index] = copy;
      }
    }
    // Several hidden views may have one route, of which only the last copy is in the table.
    for (const instance of instancesIn(host)) {
      const heir = heirs.get(instance);
      if (heir) heirs.set(instance, carried[routes.indexOf(originals.get(heir)!)]!);
    }
    return carried;
  }

  async function carryRoute(instance: RouteInstance, place: PlacedRoute): Promise<Route | undefined> {
    const route = place.routeConfig!;
    const old = instance.snapshot.routeConfig!;
    const component = route.loadComponent ? await core.table.loadComponent(place) : route.component;
    const children = route.loadChildren ? await core.table.loadChildren(place) : route.children;
    if (instance.snapshot.failure || !isSameView(instance.snapshot.component, component)) return undefined;

    const heirsBefore = heirs.size;
    const carried = children && (await carryLevel(children, instance, place));
    const copy: Route = {
      ...route,
      ...(route.matcher && { matcher: old.matcher! }),
      ...(route.component !== undefined && old.component !== undefined && { component: old.component }),
      ...(route.loadComponent && old.loadComponent && { loadComponent: old.loadComponent }),
      ...(carried && (route.loadChildren ? { loadChildren: () => carried } : { children: carried })),
    };
    // Of several groups with one path, the heir is the one that holds the views.
    if (!heirs.has(instance) || heirs.size > heirsBefore) heirs.set(instance, copy);
    return copy;
  }

  return { routes: await carryLevel(table, core.root, null), heirs };
}

export function instancesIn(host: RouteInstance): RouteInstance[] {
  return [...host.children, ...host.kept];
}

/** The indexes of the routes that may be `old` written anew. */
function candidatesFor(old: Route, routes: Routes): number[] {
  const alike = [...routes.keys()].filter((index) => {
    const route = routes[index]!;
    return route.path === old.path && outletOf(route) === outletOf(old) && isSameView(old.matcher, route.matcher);
  });
  // The lazy code of another route with the same path may be behind a `canMatch`, and must not run.
  return alike.length > 1 ? alike.filter((index) => loadersOf(routes[index]!) === loadersOf(old)) : alike;
}

function outletOf({ outlet }: Route): string {
  return outlet || 'primary';
}

function loadersOf({ loadChildren, loadComponent }: Route): string {
  return `${loadChildren} ${loadComponent}`.replace(/[?&]t=\d+/g, '');
}
