// All that the rest of the source may use of this folder.

export { coreOf, fallbackFor } from './core.js';
export { createRouter } from './create-router.js';
export { yieldToBrowser } from './leave.js';
export { createUrlTree, shownOrigin, treeToFind } from './links.js';
export { isSameRoute } from './plan.js';
export { tracing } from './tracing.js';

export type { Core, DataSource, LazyRoutes, RouteInstance } from './core.js';
