// All that the rest of the source may use of this folder.

export { carryQueryParams } from './carry-query.js';
export { coreOf, fallbackFor } from './core.js';
export { createRouter } from './create-router.js';
export { yieldToBrowser } from './leave.js';
export { canBeActive, createUrlTree, isActiveAt, shownOrigin, treeToFind } from './links.js';
export { detourOf } from './missing.js';
export { notFound } from './not-found.js';
export { outletsInQuery, queryOutletsOf } from './outlets-in-query.js';
export { isSameRoute, planChange } from './plan.js';
export { previewResolvers, previewGuards } from './preview.js';
export { omitQueryDefaults } from './query-defaults.js';
export { pageUrlOf } from './spelling.js';
export { tracing } from './tracing.js';

export type {
  Core,
  DataCacheHooks,
  DataSource,
  LazyRoutes,
  NavigationUnderWay,
  RouteInstance,
  Substitute,
} from './core.js';
export type { LinkExtras } from './spelling.js';
