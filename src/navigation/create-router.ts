import type { Definitions, TableInput } from '../api/infer/definition.js';
import type { Router, RouterOptions } from '../api/router.js';
import { logError, routerError, safely } from '../support/errors.js';
import { EMPTY } from '../support/records.js';
import { select, subscribable } from '../support/store.js';
import { UrlTree } from '../url/tree.js';
import { Core, CORE } from './core.js';
import { deactivate, evict } from './keep-alive.js';
import { createUrlTree, isShown, requestForTarget, treeToFind } from './links.js';
import { preload, preview } from './preview.js';
import { requestFor, requestForEntry, requestForReload, type Request } from './request.js';
import { schedule } from './schedule.js';

export function createRouter<const Table extends Definitions<Size>, Size>(
  options: RouterOptions<TableInput<Table, Size>>,
): Router<{ routes: Table }>;
export function createRouter(options: RouterOptions): Router {
  const { history } = options;
  if (!history?.entry)
    throw routerError('invalid-option', 'history', 'browserHistory(), hashHistory() or memoryHistory()');
  let started: Promise<boolean> | undefined;
  let stopListening: (() => void) | undefined;

  /** A target that makes no sense rejects, and leaves the navigation under way alone. */
  function go(request: () => Request): Promise<boolean> {
    try {
      return schedule(core, request());
    } catch (error) {
      return Promise.reject(error);
    }
  }

  function toTree(url: string | UrlTree): UrlTree {
    const tree = typeof url === 'string' ? core.parseUrl(url) : url;
    if (!(tree instanceof UrlTree)) throw routerError('invalid-url', tree === null ? 'null' : typeof tree);
    return tree;
  }

  const router: Router = {
    get url() {
      return core.state.url;
    },
    get state() {
      return core.state;
    },
    get routes() {
      return core.table.routes;
    },
    history,
    events: subscribable((listener) => core.events.listen(listener)),
    get currentNavigation() {
      return currentNavigation;
    },

    start() {
      if (!core.isDisposed)
        stopListening ??= history.listen(() => void schedule(core, requestForEntry(core, 'popstate')).catch(logError));
      return (started ??= core.transition?.outcome ?? schedule(core, requestForEntry(core, 'imperative')));
    },
    navigate: (target, extras = EMPTY) => go(() => requestForTarget(core, target, extras)),
    navigateByUrl: (url, extras = EMPTY) => go(() => requestFor(core, toTree(url), extras)),
    reload: () => go(() => requestForReload(core)),

    href: (target, extras = EMPTY) => history.toHref(core.serializeUrl(createUrlTree(core, target, extras))),
    createUrlTree: (target, extras = EMPTY) => createUrlTree(core, target, extras),
    parseUrl: (url) => core.parseUrl(url),
    serializeUrl: (tree) => core.serializeUrl(tree),
    isActive(target, given = false) {
      const how = typeof given === 'boolean' ? { exact: given } : given;
      return isShown(core, treeToFind(core, target, { relativeTo: how.relativeTo }, how), how);
    },

    match: async (url) => preview(core, toTree(url)),
    preload: (target, extras = EMPTY) => preload(core, target, extras),

    resetConfig: (routes) => core.table.reset(routes),
    clearKeptViews(filter = () => true) {
      for (const route of core.kept) if (filter(route.snapshot)) evict(route);
      core.viewChanges.emit();
    },
    dispose() {
      if (core.isDisposed) return;
      core.isDisposed = true;
      stopListening?.();
      core.transition?.abort();
      core.startFailure = undefined;
      for (const route of core.root.children) deactivate(route, []);
      core.root.children = [];
      router.clearKeptViews();
      for (const plugin of core.plugins) safely(() => plugin.dispose?.());
      for (const emitter of [core.events, core.viewChanges, core.transitionChanges, core.root.changes]) emitter.clear();
    },
  };

  const core = new Core(router, options);
  const currentNavigation = select(core.transitionChanges, () => core.transition);
  Object.defineProperty(router, CORE, { value: core });
  for (const plugin of options.plugins ?? []) core.plugins.push(plugin(router) ?? {});
  return router;
}
