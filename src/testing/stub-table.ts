import type { RouterPlugin } from '../api/plugin.js';
import type { Route, Routes } from '../api/route.js';
import type { Router } from '../api/router.js';
import { coreOf } from '../navigation/index.js';
import type { UrlSegmentGroup } from '../url/tree.js';

/** A table with `route`, in which every other page and every outlet is an empty one. It needs its plug-ins. */
export function stubTable(route: Route): { routes: Routes; plugins: RouterPlugin[] } {
  const children: Route[] = [];
  const routes: Route[] = [{ ...route, children }, { path: '**' }];

  /** A target may name an outlet before any URL has. It then opens at the top. */
  function acceptEveryOutlet(router: Router): void {
    coreOf(router).scope.levelOf(routes).outlets.has = () => true;
  }

  /** No route can stand for every outlet, so each gets its own when a navigation first leads there. */
  function declareOutlets(router: Router, url: string): void {
    const { root } = router.parseUrl(url);
    const added = [addStubs(routes, root), addStubs(children, root.children.primary)];
    if (!added.includes(true)) return;
    router.resetConfig(routes);
    acceptEveryOutlet(router);
  }

  function plugin(router: Router): void {
    acceptEveryOutlet(router);
    router.events.subscribe((event) => event.type === 'NavigationStart' && declareOutlets(router, event.url));
  }

  return { routes, plugins: [plugin] };
}

/** Gives whether any outlet of `group` was new to `routes`. */
function addStubs(routes: Route[], group: UrlSegmentGroup | undefined): boolean {
  const outlets = Object.keys(group?.children ?? {}).filter(
    (name) => name !== 'primary' && !routes.some((route) => route.outlet === name),
  );
  routes.push(...outlets.map((outlet) => ({ path: '**', outlet })));
  return outlets.length > 0;
}
