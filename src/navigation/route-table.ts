import type { RouterEvent } from '../api/events.js';
import type { PlacedRoute, Route, Routes } from '../api/route.js';
import { levelCache, type LevelOf } from '../match/level.js';
import { fullPathOf } from '../match/placed-route.js';
import { validateInDevelopment } from '../match/validate.js';
import { after, type MaybePromise } from '../support/async.js';
import { routerError } from '../support/errors.js';
import { firstValue } from '../support/observable.js';
import type { Emitter } from '../support/store.js';
import type { LazyRoutes } from './core.js';

/** A router's routes with all that it has loaded for them. The routes themselves are never written to. */
export class RouteTable implements LazyRoutes {
  routes: Routes;
  version = 0;
  readonly levelOf: LevelOf = (routes) => this.#levels(routes);
  #levels: LevelOf;
  readonly #caseSensitive: boolean;
  readonly #events: Emitter<RouterEvent>;
  readonly #children = new WeakMap<Route, MaybePromise<Routes>>();
  readonly #components = new WeakMap<Route, unknown>();

  constructor(routes: Routes, caseSensitive: boolean, events: Emitter<RouterEvent>) {
    validateInDevelopment(routes);
    this.routes = routes;
    this.#levels = levelCache(caseSensitive);
    this.#caseSensitive = caseSensitive;
    this.#events = events;
  }

  reset(routes: Routes): void {
    validateInDevelopment(routes, undefined, true);
    this.routes = routes;
    // The app may have changed the very arrays that were indexed.
    this.#levels = levelCache(this.#caseSensitive);
    this.version++;
  }

  childrenOf(route: Route | null): Routes | undefined {
    return route ? (route.children ?? ifLoaded(this.#children.get(route))) : this.routes;
  }

  componentOf(route: Route): unknown {
    return route.component ?? ifLoaded(this.#components.get(route));
  }

  loadChildren(place: PlacedRoute): MaybePromise<Routes> {
    const route = place.routeConfig!;
    return loadOnce(this.#children, route, () => {
      this.#events.emit({ type: 'RouteConfigLoadStart', route });
      return after(load(place, 'loadChildren'), (routes) => {
        if (!Array.isArray(routes)) throw routerError('load-result', 'loadChildren', fullPathOf(place));
        validateInDevelopment(routes, fullPathOf(place));
        this.#events.emit({ type: 'RouteConfigLoadEnd', route });
        return routes as Routes;
      });
    });
  }

  loadComponent(place: PlacedRoute): MaybePromise<unknown> {
    return loadOnce(this.#components, place.routeConfig!, () => load(place, 'loadComponent'));
  }
}

function ifLoaded<T>(value: MaybePromise<T>): T | undefined {
  return value instanceof Promise ? undefined : value;
}

/** Callers share a load that is under way. One that failed is forgotten, so that the next caller tries again. */
function loadOnce<T>(
  cache: WeakMap<Route, MaybePromise<T>>,
  route: Route,
  start: () => MaybePromise<T>,
): MaybePromise<T> {
  if (cache.has(route)) return cache.get(route)!;
  const loading = start();
  cache.set(route, loading);
  if (loading instanceof Promise) {
    loading.then(
      (value) => cache.set(route, value),
      () => cache.delete(route),
    );
  }
  return loading;
}

function load(place: PlacedRoute, kind: 'loadChildren' | 'loadComponent'): MaybePromise<unknown> {
  const gaveNothing = (): Error => routerError('load-result', kind, fullPathOf(place));
  return after(firstValue<unknown>(place.routeConfig![kind]!(), gaveNothing), (loaded) => {
    const module = Object(loaded) as { default?: unknown; [Symbol.toStringTag]?: string };
    const value = 'default' in module || module[Symbol.toStringTag] === 'Module' ? module.default : loaded;
    if (value === undefined || value === null) throw gaveNothing();
    return value;
  });
}
