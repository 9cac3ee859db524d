import type { HistoryState, RouterHistory } from '../history/history.js';
import type { Store, Subscribable } from '../support/store.js';
import type { IsActiveOptions } from '../url/contains.js';
import type { UrlTree } from '../url/tree.js';
import type { QueryParamsHandling } from '../url/values.js';
import type { RouterEvent } from './events.js';
import type { Start } from './infer/faults.js';
import type { RoutePath, TargetIn } from './infer/target.js';
import type { LiveRoute } from './live-route.js';
import type { RouterPlugin } from './plugin.js';
import type { AnyApp, RouterContext } from './register.js';
import type { Routes } from './route.js';
import type { ParamsInheritanceStrategy, RouterState, RouteSnapshot } from './snapshot.js';
import type { TargetOptions } from './target.js';

export interface UrlSerializer {
  parse(url: string): UrlTree;
  serialize(tree: UrlTree): string;
}

export interface RouterOptions<Table = Routes> {
  readonly routes: Table;
  readonly history: RouterHistory;
  readonly plugins?: readonly RouterPlugin[];
  /** Handed to every guard, resolver and redirect function. */
  readonly context?: RouterContext;

  /** Default: true. Params keep their case either way. */
  readonly caseSensitive?: boolean;
  /** Default: 'always'. */
  readonly paramsInheritanceStrategy?: ParamsInheritanceStrategy;
  readonly urlSerializer?: UrlSerializer;
  readonly defaultQueryParamsHandling?: QueryParamsHandling;

  /** Default: 'ignore'. */
  readonly onSameUrlNavigation?: 'ignore' | 'reload';
  /** With 'eager' the address changes before guards run. Default: 'deferred', when the views change. */
  readonly urlUpdateStrategy?: 'deferred' | 'eager';
  /** With 'parallel' a child's resolvers do not wait for its parent's. Default: 'parentFirst'. */
  readonly resolveStrategy?: 'parentFirst' | 'parallel';
  /** A failed navigation gives false, and does not reject. */
  readonly resolveNavigationPromiseOnError?: boolean;

  /** Whether the view in an outlet stays. Return nothing for the default: it stays while its route does. */
  readonly shouldReuseRoute?: (next: RouteSnapshot, current: RouteSnapshot) => boolean | undefined;
  /** How many `keepAlive` views may be hidden at once. Default: 10. */
  readonly keepAliveLimit?: number;
  /** The document's title. Return nothing to leave it as it is. */
  readonly formatTitle?: (title: string | undefined, state: RouterState) => string | undefined;

  /** For routes that have none of their own, here or above. */
  readonly pendingComponent?: unknown;
  /** Milliseconds of waiting before a pending view shows. Default: 150. */
  readonly pendingDelay?: number;
  /** For routes that have none of their own, here or above, and for a first load that fails. */
  readonly errorComponent?: unknown;
}

/** How a target becomes a URL. */
export interface UrlExtras extends TargetOptions {
  readonly relativeTo?: RouteSnapshot | LiveRoute | null | undefined;
}

export interface PreloadExtras extends UrlExtras {
  /** Ask the enter guards, and if they allow, run the cached resolvers too. It needs the `dataCache` plug-in. */
  readonly data?: boolean | undefined;
}

/** How a navigation behaves. */
export interface BehaviorExtras {
  /** Take the place of the present history entry. */
  readonly replaceUrl?: boolean | undefined;
  /** Change the views, but not the address or the history. */
  readonly skipLocationChange?: boolean | undefined;
  /** Show this in the address bar in place of the URL. Back and Forward still return to the real one. */
  readonly browserUrl?: string | UrlTree | undefined;
  /** Kept on the history entry. */
  readonly state?: HistoryState | undefined;
  /** Seen by this navigation only, and never stored. */
  readonly info?: unknown;
  /** Ask no `canDeactivate` and no blocker, as after a save. */
  readonly skipLeaveGuards?: boolean | undefined;
  /** With 'manual', the scroll plug-in leaves this navigation alone. */
  readonly scroll?: 'manual' | 'after-transition' | undefined;
  /** With 'manual', the focus plug-in leaves the focus where it is. */
  readonly focusReset?: 'manual' | 'after-transition' | undefined;
  readonly onSameUrlNavigation?: 'ignore' | 'reload' | undefined;
}

export interface NavigationExtras extends UrlExtras, BehaviorExtras {}

/** 'popstate' is Back, Forward or an edited address. */
export type NavigationTrigger = 'imperative' | 'popstate';

export interface Navigation {
  readonly id: number;
  /** The URL that was asked for. */
  readonly url: string;
  readonly trigger: NavigationTrigger;
  readonly extras: BehaviorExtras;
  /** Cancels it, unless its views are already shown. */
  abort(): void;
}

/**
 * Its methods need no `this`, so they may be passed around alone. A plain `Router` takes any target, and
 * the one that `createRouter` gives those of its table.
 */
export interface Router<out App extends AnyApp = AnyApp> {
  /** The URL that the views show. */
  readonly url: string;
  readonly state: RouterState;
  readonly routes: Routes;
  readonly history: RouterHistory;
  readonly events: Subscribable<RouterEvent>;
  /** The navigation under way, or null. */
  readonly currentNavigation: Store<Navigation | null>;

  /** Shows the history's URL, and follows Back and Forward from then on. */
  readonly start: Start<App>;
  /** Gives true once shown, and false if refused, superseded or already there. Rejects on an error or no match. */
  navigate<To extends RoutePath<App> = never>(target: TargetIn<App, To>, extras?: NavigationExtras): Promise<boolean>;
  /** For text that is known only at run time. Whatever it holds, it stays inside the app. */
  navigateByUrl(url: string | UrlTree, extras?: BehaviorExtras): Promise<boolean>;
  /** Runs the guards and resolvers of the present URL again. The views stay. */
  reload(): Promise<boolean>;

  href<To extends RoutePath<App> = never>(target: TargetIn<App, To>, extras?: UrlExtras): string;
  createUrlTree<To extends RoutePath<App> = never>(target: TargetIn<App, To>, extras?: UrlExtras): UrlTree;
  parseUrl(url: string): UrlTree;
  serializeUrl(tree: UrlTree): string;
  /** `true` is short for `{ exact: true }`. */
  isActive<To extends RoutePath<App> = never>(
    target: TargetIn<App, To>,
    options?: boolean | (IsActiveOptions & Pick<UrlExtras, 'relativeTo'>),
  ): boolean;

  /** What `url` would show, or null. It follows redirects, asks `canMatch` and loads lazy tables, and runs nothing else. */
  match(url: string | UrlTree): Promise<RouterState | null>;
  /** Loads the tables and components that `target` needs, and with `data` the results of its cached resolvers. */
  preload<To extends RoutePath<App> = never>(target: TargetIn<App, To>, extras?: PreloadExtras): Promise<void>;

  /** Takes effect at the next navigation, which keeps the views whose routes did not change. */
  resetConfig(routes: Routes): void;
  /** Destroys the hidden `keepAlive` views: all, or those that `filter` picks. */
  clearKeptViews(filter?: (route: RouteSnapshot) => boolean): void;
  dispose(): void;
}
