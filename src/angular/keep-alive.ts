// A view lives inside its parent's view, and may use the parent's services. So while a `keepAlive` view is hidden, the
// views above it are kept too.

import { ComponentRef, DestroyRef, inject, makeEnvironmentProviders, type EnvironmentProviders } from '@angular/core';
import * as ng from '@angular/router';
import { flatten, sameLineage } from '../match/walk.js';
import { routerError, safely } from '../support/errors.js';
import { samePath } from '../url/tree.js';

declare module '@angular/router' {
  interface Route {
    /** With `provideKeepAlive()`: hide the component on leaving, and show the same one on coming back. */
    keepAlive?: boolean;
  }
}

export interface KeepAliveOptions {
  /**
   * How many hidden `keepAlive` components are kept. The one that was left longest ago is destroyed first. Default: 10.
   */
  readonly limit?: number;
}

type AngularSnapshot = ng.ActivatedRouteSnapshot;

/** Provides a `RouteReuseStrategy` for the routes that have `keepAlive: true`. */
export function provideKeepAlive({ limit = 10 }: KeepAliveOptions = {}): EnvironmentProviders {
  if (!(limit >= 0)) throw routerError('invalid-option', 'limit', 'a number from 0 up');
  function createStrategy(): KeepAliveStrategy {
    const strategy = new KeepAliveStrategy(limit);
    inject(DestroyRef).onDestroy(() => strategy.trimTo(0));
    return strategy;
  }
  return makeEnvironmentProviders([{ provide: ng.RouteReuseStrategy, useFactory: createStrategy }]);
}

/** One instance of a route's component, through all the snapshots that it shows. */
interface ViewIdentity {
  readonly parent: ViewIdentity | undefined;
}

interface Hidden {
  readonly snapshot: AngularSnapshot;
  readonly handle: ng.DetachedRouteHandle;
}

class KeepAliveStrategy extends ng.BaseRouteReuseStrategy {
  readonly #limit: number;
  readonly #views = new WeakMap<AngularSnapshot, ViewIdentity>();
  /** Ordered by when each view was hidden, the oldest first. */
  readonly #hidden = new Map<ViewIdentity, Hidden>();

  constructor(limit: number) {
    super();
    this.#limit = limit;
  }

  override shouldReuseRoute(future: AngularSnapshot, current: AngularSnapshot): boolean {
    const isReused = super.shouldReuseRoute(future, current);
    if (isReused) this.#views.set(future, this.#viewOf(current));
    return isReused;
  }

  override shouldDetach(route: AngularSnapshot): boolean {
    return (
      hasComponent(route) &&
      flatten(route).some((each) => hasComponent(each) && this.#isWanted(this.#viewOf(each), each))
    );
  }

  override store(snapshot: AngularSnapshot, handle: ng.DetachedRouteHandle | null): void {
    if (handle) this.#hidden.set(this.#viewOf(snapshot), { snapshot, handle });
    else this.#hidden.delete(this.#viewOf(snapshot));
    // Trim later, because the oldest hidden view may be the one that this navigation is about to show.
    queueMicrotask(() => this.trimTo(this.#limit));
  }

  override shouldAttach(route: AngularSnapshot): boolean {
    return this.#hiddenFor(route) !== undefined;
  }

  override retrieve(route: AngularSnapshot): ng.DetachedRouteHandle | null {
    const view = this.#hiddenFor(route);
    if (!view) return null;
    this.#views.set(route, view);
    return this.#hidden.get(view)!.handle;
  }

  /** Keeps `withAutoCleanupInjectors` from destroying the services of hidden views. */
  retrieveStoredRouteHandles(): ng.DetachedRouteHandle[] {
    return [...this.#hidden.values()].map(({ handle }) => handle);
  }

  trimTo(limit: number): void {
    const kept = (): ViewIdentity[] =>
      [...this.#hidden].filter(([, { snapshot }]) => isKeptAlive(snapshot)).map(([view]) => view);
    while (kept().length > limit) this.#destroy(kept()[0]!);
    // Destroy the parents that no longer hold a kept view. Inner views were hidden first, so they are visited first.
    for (const [view, { snapshot }] of this.#hidden) if (!this.#isWanted(view, snapshot)) this.#destroy(view);
  }

  #destroy(view: ViewIdentity): void {
    for (const inner of this.#hiddenIn(view)) this.#destroy(inner);
    const { handle } = this.#hidden.get(view)!;
    this.#hidden.delete(view);
    safely(destroyHandle, handle);
  }

  #isWanted(view: ViewIdentity, snapshot: AngularSnapshot): boolean {
    return isKeptAlive(snapshot) || this.#hiddenIn(view).length > 0;
  }

  #hiddenIn(parent: ViewIdentity | undefined): ViewIdentity[] {
    return [...this.#hidden.keys()].filter((view) => view.parent === parent);
  }

  /** A `keepAlive` view comes back only at the path where it was left. */
  #hiddenFor(route: AngularSnapshot): ViewIdentity | undefined {
    return this.#hiddenIn(this.#viewAround(route)).findLast((view) => {
      const { snapshot } = this.#hidden.get(view)!;
      return (
        snapshot.routeConfig === route.routeConfig && (!isKeptAlive(route) || sameLineage(snapshot, route, samePath))
      );
    });
  }

  #viewOf(route: AngularSnapshot): ViewIdentity {
    if (!this.#views.has(route)) this.#views.set(route, { parent: this.#viewAround(route) });
    return this.#views.get(route)!;
  }

  #viewAround({ parent }: AngularSnapshot): ViewIdentity | undefined {
    if (!parent) return undefined;
    return hasComponent(parent) ? this.#viewOf(parent) : this.#viewAround(parent);
  }
}

function hasComponent({ routeConfig }: AngularSnapshot): boolean {
  return Boolean(routeConfig?.component ?? routeConfig?.loadComponent);
}

function isKeptAlive({ routeConfig }: AngularSnapshot): boolean {
  return routeConfig?.keepAlive === true;
}

function destroyHandle(handle: ng.DetachedRouteHandle): void {
  // Looked up at run time, as a bundler refuses an import that older versions of Angular lack.
  const destroy = Reflect.get(ng, 'destroyDetachedRouteHandle') as ((handle: object) => void) | undefined;
  if (destroy) destroy(handle);
  else for (const part of Object.values(handle)) if (part instanceof ComponentRef) part.destroy();
}
