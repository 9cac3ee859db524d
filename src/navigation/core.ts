// What bindings and plug-ins see of a router. They read it, and change it only through the operations named here.

import type { LeaveGuard, LiveRoute } from '../api/live-route.js';
import type { PlacedRoute, ResolveFn, Route, Routes } from '../api/route.js';
import type { Navigation, NavigationExtras, Router, RouterOptions } from '../api/router.js';
import type { LooseTarget } from '../api/target.js';
import type { Failure } from '../match/route-match.js';
import type { State } from '../match/router-state.js';
import type { Resolved, Snapshot } from '../match/snapshot.js';
import type { MaybePromise } from '../support/async.js';
import type { Changes } from '../support/store.js';
import type { TargetScope } from '../target/scope.js';
import type { UrlTree } from '../url/tree.js';
import type { NavigationRequest } from './request.js';
import type { UrlHooks } from './url-hooks.js';

export interface Core {
  readonly router: Router;
  readonly options: RouterOptions;
  readonly table: LazyRoutes;
  readonly scope: TargetScope;

  /** The instance that stands outside every view. The shown and the hidden routes hang from it. */
  readonly root: RouteInstance;
  readonly state: State;
  /** Whether any navigation has been asked for. */
  readonly hasStarted: boolean;
  /** Whether any navigation has shown its views. */
  readonly hasNavigated: boolean;
  /** Whether `resetConfig` has replaced the table that `state` was matched against. */
  readonly hasNewTable: boolean;
  /** Why there is nothing to show, until a navigation succeeds. */
  readonly startFailure: Failure | undefined;
  readonly navigation: NavigationUnderWay | null;

  /** Fires when an outlet or a link may have something else to show. */
  readonly viewChanges: Changes;
  readonly pending: {
    /** Fires when pending views come or go between two commits, before `viewChanges` tells the outlets. */
    readonly changes: Changes;
    /** The pending components that cover the outlets of `host`, by outlet. */
    coversIn(host: RouteInstance): ReadonlyMap<string, unknown> | undefined;
  };

  serializeUrl(tree: UrlTree): string;
  /** The URL in the router's own spelling. */
  normalizeUrl(url: string | UrlTree): string;
  /** Like `router.navigate`, but the target builds on the URL that shows, as an href does, whatever is under way. */
  navigateFromShown(target: LooseTarget, extras: NavigationExtras): Promise<boolean>;
  /** Back and Forward are ignored until the next `router.start()`. */
  stopFollowingHistory(): void;
  /** Has `source` asked before resolvers run. Returns a function that removes it. */
  addDataSource(source: DataSource): () => void;
  readonly dataCache: DataCacheHooks | undefined;
  attachDataCache(cache: DataCacheHooks): void;
  /** Where the plug-ins that change URLs take part. */
  readonly urlHooks: UrlHooks | undefined;
  attachUrlHooks(hooks: UrlHooks): void;
  /** Shows `state`, which differs from the present one only in its data. It is no navigation, and every view stays. */
  showData(state: State): void;
  /** Shows `error` in the root outlet, unless a page has been shown. A navigation under way fails with it. */
  failStart(error: unknown): void;
}

export interface NavigationUnderWay extends Navigation {
  /** What the call that started it has returned. */
  readonly result: Promise<boolean>;
  readonly request: Pick<NavigationRequest, 'isAmendment' | 'isReload' | 'trail'>;
}

/** Gives what the resolvers of `route` would come to, if that is already known. They then do not run. */
export type DataSource = (route: Snapshot, state: State) => Resolved | Failure | undefined;

/** Gives what to call in place of the resolver at `key`, or nothing to leave it to the router. A title's key is ''. */
export type Substitute = (resolver: ResolveFn, key: string, route: Snapshot) => ResolveFn | undefined;

/** Where the data cache takes part in the work of the router. */
export interface DataCacheHooks {
  /** Its substitutes are called on every navigation, also for the routes that stay. */
  substituteFor(isReload: boolean): Substitute;
  /** Whether data that it gave to `state` has been replaced or invalidated since. Its resolvers are then called again. */
  isOutdated(state: State): boolean;
  preload(state: State, loadCode: () => Promise<unknown>): Promise<unknown>;
}

/** A router's table, and what it has loaded of the lazy parts. */
export interface LazyRoutes {
  readonly routes: Routes;
  /** Counts the calls of `resetConfig`. */
  readonly version: number;
  /** The children of a route, or the table for null. Nothing while they are not loaded. */
  childrenOf(route: Route | null): Routes | undefined;
  /** Nothing while it is not loaded. */
  componentOf(route: Route): unknown;
  loadChildren(route: PlacedRoute): MaybePromise<Routes>;
  loadComponent(route: PlacedRoute): MaybePromise<unknown>;
}

/** A route for as long as it has its view. The app sees it as a `LiveRoute`. */
export interface RouteInstance extends LiveRoute {
  readonly core: Core;
  readonly snapshot: Snapshot;
  readonly parent: RouteInstance | null;
  readonly children: readonly RouteInstance[];
  /** Hidden children: each is `keepAlive`, or holds a view that is. */
  readonly kept: readonly RouteInstance[];
  readonly isActive: boolean;
  /** It is hidden because of its own `keepAlive`, and not only for the sake of a view inside it. */
  readonly isKeptAlive: boolean;
  /** Fires when `snapshot` or `isActive` has changed. */
  readonly changes: Changes;
  readonly leaveGuards: Iterable<LeaveGuard> | undefined;
  /** What `canDeactivate` is given: the binding's instance of the component. */
  readonly view: unknown;

  childIn(outlet: string): RouteInstance | undefined;
  /** The top-level elements of the route's view or error view. */
  elements(): readonly Element[];
  /** Tells the router that a view or an error view is on the page. Returns a function to call when it is gone. */
  attachView(listElements: () => readonly Element[]): () => void;
  /** Sets `view`. */
  exposeView(view: unknown): void;
}

export const CORE: unique symbol = Symbol('espalier');

export function coreOf(router: Router): Core {
  return (router as Router & { [CORE]: Core })[CORE];
}

/** The pending or error view of a route: its own, that of the nearest route above it, or the router's. */
export function fallbackFor(
  core: Core,
  route: PlacedRoute | null,
  key: 'errorComponent' | 'pendingComponent',
): unknown {
  return route ? (route.routeConfig?.[key] ?? fallbackFor(core, route.parent, key)) : core.options[key];
}
