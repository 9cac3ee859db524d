import { createRouter, memoryHistory } from 'espalier';

/** A route whose component is only a label. */
export const page = (path, component, rest) => ({ path, component, ...rest });
export const redirect = (path, redirectTo, rest) => ({ path, redirectTo, ...rest });

/** A started router on memory history. */
export async function routerAt(url, routes, options) {
  const router = createRouter({ routes, history: memoryHistory(url), ...options });
  await router.start();
  return router;
}

export const flatten = (route) => [route, ...route.children.flatMap(flatten)];

export const snapshotOf = (router, component) =>
  flatten(router.state.root).find((route) => route.component === component);

/** Each active component with its params. */
export function viewsOf({ state }) {
  const shown = flatten(state.root).filter((route) => route.component);
  return Object.fromEntries(shown.map((route) => [route.component, route.params]));
}

export function eventsOf(router) {
  const events = [];
  router.events.subscribe((event) => events.push(event));
  return events;
}

/** Lets every promise chain that can finish do so. */
export const settle = () => new Promise((resolve) => setImmediate(resolve));

/** Every entry's URL, with a star on the present one. It disposes of the router, so as to walk the history freely. */
export function stackOf(router) {
  const { history } = router;
  const { index } = history.entry;
  router.dispose();
  history.go(-index);
  const urls = [];
  while (history.entry.index === urls.length) {
    urls.push(history.entry.url + (urls.length === index ? '*' : ''));
    history.forward();
  }
  return urls.join(' ');
}
