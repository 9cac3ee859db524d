export { browserHistory } from './history/browser.js';
export { hashHistory } from './history/hash.js';
export { memoryHistory } from './history/memory.js';
export { defineRoutes } from './api/route.js';
export { createRouter, notFound, tracing } from './navigation/index.js';
export { carryQueryParams, omitQueryDefaults, outletsInQuery } from './navigation/index.js';
export { RedirectCommand } from './api/redirect-command.js';
export { breadcrumbsOf } from './view/breadcrumbs.js';
export { RouterError } from './support/errors.js';
export { parseUrl } from './url/parse.js';
export { UrlSegment, UrlSegmentGroup, UrlTree } from './url/tree.js';

export type { HistoryEntry, RouterHistory } from './history/history.js';
export type {
  CanActivateFn,
  CanDeactivateFn,
  CanMatchFn,
  GuardResult,
  PartialSnapshot,
  RedirectFn,
  ResolveFn,
  ResolveTools,
  Route,
  Routes,
  RouteTools,
  TitleFn,
  TitleTools,
  UrlMatcher,
} from './api/route.js';
export type { RouterState } from './api/snapshot.js';
export type { RouteSnapshot } from './api/snapshot.js';
export type { RouterEvent } from './api/events.js';
export type { LiveRoute } from './api/live-route.js';
export type { RouterPlugin } from './api/plugin.js';
export type { Navigation, NavigationExtras, Router, RouterOptions, UrlSerializer } from './api/router.js';
export type { RouterErrorCode } from './support/errors.js';
export type { Store, Subscribable } from './support/store.js';
export type { Register, RegisteredRouter } from './api/register.js';
export type { DataOf, ParamsOf, QueryOf, RouteName } from './api/infer/route-types.js';
export type { RoutePath, Target } from './api/infer/target.js';
export type { IsActiveOptions } from './url/contains.js';
export type { ParamMap, Params, QueryParams } from './url/tree.js';
export type { Breadcrumb } from './view/breadcrumbs.js';
