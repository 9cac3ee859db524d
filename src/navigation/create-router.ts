import type { Definitions, TableInput } from '../api/infer/definition.js';
import type { NavigationExtras, Router, RouterOptions } from '../api/router.js';
import type { HrefTarget, LooseTarget } from '../api/target.js';
import { routerError } from '../support/errors.js';
import { EMPTY } from '../support/records.js';
import { select, subscribable } from '../support/store.js';
import { isHrefTarget, safeHref } from '../target/href.js';
import { UrlTree } from '../url/tree.js';
import { CORE } from './core.js';
import { Engine } from './engine.js';
import { leaveFor } from './leave.js';
import { canBeActive, createUrlTree, isActiveAt, treeToFind } from './links.js';
import { preload, preview } from './preview.js';
import { requestFor } from './request.js';

export function createRouter<const Table extends Definitions<Size>, Size>(
  options: RouterOptions<TableInput<Table, Size>>,
): Router<{ routes: Table }>;
export function createRouter(options: RouterOptions): Router {
  const { history } = options;
  if (!history?.entry)
    throw routerError('invalid-option', 'history', 'browserHistory(), hashHistory() or memoryHistory()');

  function toTree(url: string | UrlTree): UrlTree {
    const tree = typeof url === 'string' ? engine.parseUrl(url) : url;
    if (!(tree instanceof UrlTree)) throw routerError('invalid-url', tree === null ? 'null' : typeof tree);
    return tree;
  }

  /** Hands an address to the browser. It gives false, as no view shows. */
  async function leave(target: HrefTarget, { replaceUrl }: NavigationExtras): Promise<boolean> {
    if (scheduler.takesRequests) leaveFor(engine, safeHref(target), replaceUrl);
    return false;
  }

  const router: Router = {
    get url() {
      return engine.state.url;
    },
    get state() {
      return engine.state;
    },
    get routes() {
      return engine.table.routes;
    },
    history,
    events: subscribable((listener) => engine.events.listen(listener)),
    get currentNavigation() {
      return currentNavigation;
    },

    start: () => scheduler.start(),
    navigate: (target, extras = EMPTY) =>
      isHrefTarget(target)
        ? leave(target, extras)
        : scheduler.tryToSchedule(() => scheduler.requestForTarget(target, extras)),
    navigateByUrl: (url, extras = EMPTY) => scheduler.tryToSchedule(() => requestFor(engine, toTree(url), extras)),
    reload: () => scheduler.reload(),

    href: (target, extras = EMPTY) =>
      isHrefTarget(target)
        ? safeHref(target)
        : history.toHref(engine.serializeUrl(createUrlTree(engine, target, extras))),
    // An `{ href }` has no tree, and is refused for its key.
    createUrlTree: (target, extras = EMPTY) => createUrlTree(engine, target as LooseTarget, extras),
    parseUrl: (url) => engine.parseUrl(url),
    serializeUrl: (tree) => engine.serializeUrl(tree),
    isActive(target, given = false) {
      if (isHrefTarget(target)) return false;
      const { relativeTo, ...how } = typeof given === 'boolean' ? { exact: given } : given;
      const tree = treeToFind(engine, target, { relativeTo }, how);
      return canBeActive(target, how) && isActiveAt(engine, engine.state.tree, tree, how);
    },

    match: async (url) => preview(engine, toTree(url)),
    preload: (target, extras = EMPTY) => (isHrefTarget(target) ? Promise.resolve() : preload(engine, target, extras)),

    resetConfig: (routes) => engine.table.reset(routes),
    clearKeptViews(filter) {
      engine.instances.clearKept(filter);
      engine.viewChanges.emit();
    },
    dispose: () => engine.dispose(),
  };

  const engine = new Engine(router, options);
  const { scheduler } = engine;
  const currentNavigation = select(scheduler.changes, () => scheduler.current);
  Object.defineProperty(router, CORE, { value: engine });
  for (const plugin of options.plugins ?? []) engine.addPlugin(plugin);
  return router;
}
