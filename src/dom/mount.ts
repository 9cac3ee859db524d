import { coreOf } from '../navigation/core.js';
import type { LiveRoute } from '../navigation/live-route.js';
import type { Router } from '../navigation/router.js';
import { routerError } from '../support/errors.js';
import { followAnchors } from '../view/anchors.js';
import { connected, contexts, findContext } from './context.js';
import { LinkElement } from './link.js';
import { OutletElement } from './outlet.js';

declare global {
  interface HTMLElementTagNameMap {
    'espalier-outlet': OutletElement;
    'espalier-link': LinkElement;
  }
}

/** Has the outlets and links below `root` follow `router`. Returns a function that undoes it. */
export function mountRouter(router: Router, root: Node = document): () => void {
  contexts.set(root, { route: coreOf(router).root, showsChildren: true });
  const stopFollowing = followAnchors(router, root);
  refreshAll();
  if (!customElements.get('espalier-outlet')) customElements.define('espalier-outlet', OutletElement);
  if (!customElements.get('espalier-link')) customElements.define('espalier-link', LinkElement);
  return () => {
    stopFollowing();
    contexts.delete(root);
    refreshAll();
  };
}

/** The live route of the view that `node` stands in, for elements deep inside a view. Outside any view, the root route. */
export function routeOf(node: Node): LiveRoute {
  const route = findContext(node)?.route;
  if (!route) throw routerError('no-router', `<${node.nodeName.toLowerCase()}>`);
  return route;
}

function refreshAll(): void {
  for (const element of connected) element.refresh();
}
