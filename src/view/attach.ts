import type { Router } from '../api/router.js';
import { coreOf } from '../navigation/core.js';
import type { RouteInstance } from '../navigation/route-instance.js';
import { logError, routerError } from '../support/errors.js';
import { followAnchors } from './anchors.js';

/** The root route of what was given to a provider as its router. */
export function rootOf(router: Router): RouteInstance {
  const core = router && coreOf(router);
  if (!core) throw routerError('invalid-option', 'router', 'what createRouter() returns');
  return core.root;
}

/**
 * What a framework's provider does once its app is on the page: it starts the router, and has plain links navigate.
 * Returns a function that lets go of the links.
 */
export function attachRouter(router: Router, elementsOfApp: () => readonly Element[]): () => void {
  // Whoever started the router earlier has already heard how that went.
  const isFirst = !coreOf(router).lastTransitionId;
  router.start().catch((error: unknown) => isFirst && logError(error));

  // Both listen above the app, after its own handlers. The router of the page takes the links in portals too, but comes
  // after an embedded one, which keeps to its own elements.
  const isEmbedded = !router.history.setTitle;
  return isEmbedded
    ? followAnchors(router, document, (path) => elementsOfApp().some((element) => path.includes(element)))
    : followAnchors(router, window);
}
