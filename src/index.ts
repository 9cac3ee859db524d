export { browserHistory } from './history/browser.js';
export { hashHistory } from './history/hash.js';
export { memoryHistory } from './history/memory.js';
export { defineRoutes } from './match/route.js';
export { createRouter } from './navigation/create-router.js';
export { RedirectCommand } from './navigation/redirect-command.js';
export { tracing } from './navigation/tracing.js';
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
  UrlMatcher,
} from './match/route.js';
export type { RouterState } from './match/router-state.js';
export type { RouteSnapshot } from './match/snapshot.js';
export type { RouterEvent } from './navigation/events.js';
export type { LiveRoute } from './navigation/live-route.js';
export type { RouterPlugin } from './navigation/plugin.js';
export type { Navigation, NavigationExtras, Router, RouterOptions, UrlSerializer } from './navigation/router.js';
export type { RouterErrorCode } from './support/errors.js';
export type { Store, Subscribable } from './support/store.js';
export type { Register, RegisteredRouter } from './types/register.js';
export type { DataOf, ParamsOf, QueryOf, RouteName } from './types/route-types.js';
export type { RoutePath, Target } from './types/target.js';
export type { IsActiveOptions } from './url/contains.js';
export type { ParamMap, Params, QueryParams } from './url/tree.js';
