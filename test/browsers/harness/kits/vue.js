import { EspalierPlugin, Outlet } from 'espalier/vue';
import { createApp, h } from 'vue';
import { exposeRouter } from './common.js';

export * from './common.js';
export * from 'espalier/vue';
export * as Vue from 'vue';
export { h };

/** A component with a heading, and what `renderMore` gives below it. */
export function view(heading, renderMore) {
  return { render: () => h('div', [h('h1', heading), renderMore?.()]) };
}

/** A route for each path, with the path as its heading. */
export const pages = (...paths) => paths.map((path) => ({ path, component: view(path) }));

/** `render` is that of the root component. */
export function boot(options, render = () => h(Outlet)) {
  window.app = createApp({ render }).use(EspalierPlugin, exposeRouter(options));
  window.app.mount('#app');
}
