import { createRouter, memoryHistory, RedirectCommand } from 'espalier';
import { rootRouteOf, viewsOf } from 'espalier/binding';
import { OUTLETS } from './angular.js';

/** Does what a binding does: asks each outlet what it shows, and gives each route a view. */
function viewsIn(host) {
  return OUTLETS.flatMap((outlet) =>
    viewsOf(host, outlet)
      .value.filter(({ kind }) => kind === 'route')
      .map(({ route }) => ({ outlet, view: (route.view ??= { route }), route: route.snapshot, below: viewsIn(route) })),
  );
}

/** A memory history whose entries can be read. */
function watchedHistory(url) {
  const history = memoryHistory(url);
  const { push, replace } = history;
  const entries = [history.entry];
  history.push = (content) => {
    push(content);
    entries.splice(history.entry.index, Infinity, history.entry);
  };
  history.replace = (content) => {
    replace(content);
    entries[history.entry.index] = history.entry;
  };
  return { history, entries };
}

/** Has the same shape as `angular` in angular.js. */
export const espalier = {
  name: 'espalier',
  component: 'view',
  RedirectCommand,

  async open(routes, url, options) {
    const { history, entries } = watchedHistory(url);
    let title;
    history.setTitle = (text) => (title = text);
    const router = createRouter({ routes, history, ...options });

    return {
      router,
      start: () => void router.start().catch(() => {}),
      go: history.go,
      isBusy: () => router.currentNavigation.value !== null,
      root: () => router.state.root,
      relativeTo: (snapshot) => snapshot,
      href: router.href,
      history: () => ({ entries, position: history.entry.index }),
      title: () => title,
      typeOf: (event) => event.type,
      codeOf: (event) => event.code,
      isNoMatch: (error) => error?.code === 'no-match',
      views: () => viewsIn(rootRouteOf(router)),
      close: router.dispose,
    };
  },
};
