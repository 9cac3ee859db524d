import type { LiveRoute } from '../api/live-route.js';
import type { Router } from '../api/router.js';
import { coreOf } from '../navigation/index.js';
import { routerError } from '../support/errors.js';
import { followAnchors } from '../view/anchors.js';
import { connected, findContext, mountContexts, parentOf } from './context.js';
import { EspalierLink } from './link.js';
import { EspalierOutlet } from './outlet.js';

/** Has the outlets and links below `root` follow `router`. Returns a function that undoes it. */
export function mountRouter(router: Router, root: Node = document): () => void {
  mountContexts.set(root, { route: coreOf(router).root, showsChildren: true });
  const stopFollowing = followAnchors(router, root);
  refreshBelow(root);
  if (!customElements.get('espalier-outlet')) customElements.define('espalier-outlet', EspalierOutlet);
  if (!customElements.get('espalier-link')) customElements.define('espalier-link', EspalierLink);
  return () => {
    stopFollowing();
    mountContexts.delete(root);
    refreshBelow(root);
  };
}

/** The live route of the view that `node` stands in, for elements deep inside a view. Outside any view, the root route. */
export function routeOf(node: Node): LiveRoute {
  const route = findContext(node)?.route;
  if (!route) throw routerError('no-router', `<${node.nodeName.toLowerCase()}>`);
  return route;
}

function refreshBelow(root: Node): void {
  for (const element of connected) {
    let node: Node | null = element;
    while (node && node !== root) node = parentOf(node);
    if (node) element.refresh();
  }
}
