import type { Router } from '../api/router.js';
import { ownsWindow } from '../history/history.js';
import { coreOf, type Core, type RouteInstance } from '../navigation/index.js';
import { logError, routerError } from '../support/errors.js';
import { followAnchors } from './anchors.js';

/** The root route of what was given to a provider as its router. */
export function rootOf(router: Router): RouteInstance {
  const core = router && coreOf(router);
  if (!core) throw routerError('invalid-option', 'router', 'what createRouter() returns');
  return core.root;
}

/** One router may serve several roots of a page. */
const providerCounts = /* @__PURE__ */ new WeakMap<Core, number>();

/**
 * What a framework's provider does once its app is on the page: it starts the router, and has plain links navigate.
 * Returns a function that lets go of the links, and of Back and Forward.
 */
export function attachRouter(router: Router, elementsOfApp: () => readonly Element[]): () => void {
  const core = coreOf(router);
  providerCounts.set(core, (providerCounts.get(core) ?? 0) + 1);
  // Whoever started the router earlier has already heard how that went.
  const isFirst = !core.hasStarted;
  router.start().catch((error: unknown) => isFirst && logError(error));

  // A click reaches the app's own handlers first, then the document, then the window. So an embedded router gets the
  // links in its own elements, and the router of the page gets all others, those in portals too.
  const stopFollowingAnchors = ownsWindow(router.history)
    ? followAnchors(router, window)
    : followAnchors(router, document, (path) => elementsOfApp().some((element) => path.includes(element)));

  return () => {
    stopFollowingAnchors();
    providerCounts.set(core, providerCounts.get(core)! - 1);
    // The router that takes this one's place may have other routes, and this one would undo a Back that it cannot match.
    if (!providerCounts.get(core)) core.stopFollowingHistory();
  };
}
