// In the build of an app with lazy tables, the main entry takes this module for navigation/index.ts.

import type { Router, RouterOptions } from '../../../api/router.js';
import { ownsWindow } from '../../../history/history.js';
import { createRouter as createPlainRouter } from '../../../navigation/index.js';
import type { UrlTree } from '../../../url/tree.js';
import type { Wish } from './map.js';

export * from '../../../navigation/index.js';

/** A router that tells the page's script each URL that it is about to match. */
export function createRouter(options: RouterOptions): Router {
  const router = (createPlainRouter as (options: RouterOptions) => Router)(options);
  const { preload } = router;

  function wishFor(treeOf: () => UrlTree): void {
    // After `resetConfig` the map is that of another table.
    if (router.routes !== options.routes) return;
    try {
      const detail: Wish = [String(treeOf()), ownsWindow(router.history)];
      dispatchEvent(new CustomEvent('espalier:preload', { detail }));
    } catch {
      // The router meets the same bad target, and reports it.
    }
  }

  router.events.subscribe((event) => {
    if (event.type === 'NavigationStart') wishFor(() => router.parseUrl(event.url));
  });
  router.preload = (...args: Parameters<Router['createUrlTree']>) => {
    wishFor(() => router.createUrlTree(...args));
    return preload(...args);
  };
  return router;
}
