import type { MaybeAsync } from '../support/async.js';
import type { Params, QueryParams, UrlSegment, UrlSegmentGroup, UrlTree } from '../url/tree.js';
import type { QueryParamsHandling } from '../url/values.js';
import type { Defined, Definitions, SpelledInput } from './infer/definition.js';
import type { DataOf } from './infer/route-types.js';
import type { Parsers } from './parsers.js';
import type { RedirectCommand } from './redirect-command.js';
import type { RegisteredApp, RegisteredRouter, RouterContext } from './register.js';
import type { Router } from './router.js';
import type { RouterState, RouteSnapshot } from './snapshot.js';

export type Data = Readonly<Record<string, unknown>>;

/** The last argument of every guard, resolver and redirect function. */
export interface RouteTools {
  /** Aborts when the navigation is superseded, refused or fails. */
  readonly signal: AbortSignal;
  /** The router's `context` option. */
  readonly context: RouterContext;
  readonly router: RegisteredRouter;
}

export interface ResolveTools extends RouteTools {
  /** The parent's data once it is resolved, for resolvers that start alongside their parent's. */
  parentData(): Promise<Data>;
}

/** A function written inside a table is given `TitleTools<never, never>`, which does not depend on the table's type. */
export interface TitleTools<
  out Name extends string = string,
  out App extends RegisteredApp = RegisteredApp,
> extends ResolveTools {
  readonly router: Router<App>;
  /** The route's data once its own resolvers have ended. A title function starts alongside them, so `data` lacks theirs. */
  ownData(): Promise<DataOf<[Name] extends [never] ? string : Name>>;
}

/** What is known of a route while matching is still under way. */
export type PartialSnapshot<Name extends string = string> = Pick<
  RouteSnapshot<Name>,
  | 'routeConfig'
  | 'outlet'
  | 'url'
  | 'params'
  | 'paramMap'
  | 'queryParams'
  | 'queryParamMap'
  | 'fragment'
  | 'data'
  | 'title'
>;

/** True allows, false refuses, and the other two redirect. */
export type GuardResult = boolean | UrlTree | RedirectCommand;

export type CanMatchFn<Name extends string = string> = (
  route: Route,
  segments: UrlSegment[],
  snapshot: PartialSnapshot<Name>,
  tools: RouteTools,
) => MaybeAsync<GuardResult>;

export type CanActivateFn<Name extends string = string> = (
  route: RouteSnapshot<Name>,
  state: RouterState,
  tools: RouteTools,
) => MaybeAsync<GuardResult>;

export type CanDeactivateFn<View = never, Name extends string = string> = (
  view: View,
  route: RouteSnapshot<Name>,
  state: RouterState,
  nextState: RouterState,
  tools: RouteTools,
) => MaybeAsync<GuardResult>;

export type ResolveFn<T = unknown, Name extends string = string> = (
  route: RouteSnapshot<Name>,
  state: RouterState,
  tools: ResolveTools,
) => MaybeAsync<T | RedirectCommand>;

export type TitleFn<Name extends string = string> = (
  route: RouteSnapshot<Name>,
  state: RouterState,
  tools: TitleTools<Name>,
) => MaybeAsync<string | RedirectCommand>;

export type RedirectFn<Name extends string = string> = (
  route: PartialSnapshot<Name>,
  tools: RouteTools,
) => MaybeAsync<string | UrlTree>;

export type UrlMatcher = (
  segments: UrlSegment[],
  group: UrlSegmentGroup,
  route: Route,
) => { consumed: readonly UrlSegment[]; posParams?: Readonly<Record<string, UrlSegment | undefined>> } | null;

export type RunGuardsAndResolvers =
  | 'paramsChange'
  | 'paramsOrQueryParamsChange'
  | 'pathParamsChange'
  | 'pathParamsOrQueryParamsChange'
  | 'always'
  | ((from: RouteSnapshot, to: RouteSnapshot) => boolean);

/** Being a method, it also takes a function that is typed for one route. */
type ForAnyRoute<Fn extends (...args: never) => unknown> = { call(...args: Parameters<Fn>): ReturnType<Fn> }['call'];

export interface Route {
  /** A pattern such as `users/:id?`. */
  readonly path?: string;
  /** With 'full', the path must take all that is left of the URL. */
  readonly pathMatch?: 'prefix' | 'full';
  /** Decides by code, in place of `path`. */
  readonly matcher?: UrlMatcher;
  /** Default: 'primary'. */
  readonly outlet?: string;

  /** Whatever the binding in use can show. */
  readonly component?: unknown;
  readonly loadComponent?: () => MaybeAsync<unknown>;
  /** Shown while this route, or one below it, is slow to load. */
  readonly pendingComponent?: unknown;
  /** Shown in place of this route, or of one below it, whose resolver, code or query failed. */
  readonly errorComponent?: unknown;
  /** Hide the view on leaving, and show the same one on coming back. */
  readonly keepAlive?: boolean;

  readonly children?: Routes;
  readonly loadChildren?: () => MaybeAsync<Routes | { readonly default: Routes }>;

  /** Starting with "/" it replaces the URL; otherwise it replaces only what `path` took. */
  readonly redirectTo?: string | ForAnyRoute<RedirectFn>;
  /** On a redirect: what becomes of the query that the URL came with. */
  readonly queryParamsHandling?: QueryParamsHandling;
  /** On a redirect: keep the fragment that the URL came with. */
  readonly preserveFragment?: boolean;

  /** Turns raw params into values. If it fails, the route does not match. */
  readonly parseParams?: Parsers<Params, string>;
  /** Turns the raw query into `query`. If it fails, the error view shows. */
  readonly parseQuery?: Parsers<QueryParams, string>;

  readonly data?: Data;
  readonly title?: string | ForAnyRoute<TitleFn>;
  readonly resolve?: Readonly<Record<string, ForAnyRoute<ResolveFn>>>;

  readonly canMatch?: readonly ForAnyRoute<CanMatchFn>[];
  readonly canActivate?: readonly ForAnyRoute<CanActivateFn>[];
  readonly canActivateChild?: readonly ForAnyRoute<CanActivateFn>[];
  readonly canDeactivate?: readonly ForAnyRoute<CanDeactivateFn>[];
  /** When a route that stays runs its guards and resolvers again. Default: 'paramsChange'. */
  readonly runGuardsAndResolvers?: RunGuardsAndResolvers;
}

export type Routes = readonly Route[];

/** Returns the table as it is, with its literal types kept. */
export function defineRoutes<
  const Table extends Definitions<Size>,
  Size,
  Key extends PropertyKey = never,
  const Outline = never,
  IsRead extends true = never,
>(routes: SpelledInput<Table, Size, Key, Outline, IsRead>): Defined<Table, Key, Outline, IsRead> {
  return routes as Defined<Table, Key, Outline, IsRead>;
}

/** A matched route or a snapshot: anything that knows its place in the table. */
export interface PlacedRoute {
  readonly routeConfig: Route | null;
  readonly outlet: string;
  readonly parent: PlacedRoute | null;
}
