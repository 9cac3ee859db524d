import { mountRouter } from 'espalier/dom';
import { exposeRouter } from './common.js';

export * from './common.js';

/** A component with a heading, and `html` below it. */
export function view(heading, html = '') {
  return () => Object.assign(document.createElement('div'), { innerHTML: `<h1>${heading}</h1>${html}` });
}

/** A route for each path, with the path as its heading. */
export const pages = (...paths) => paths.map((path) => ({ path, component: view(path) }));

export function boot(options) {
  document.getElementById('app').innerHTML = '<espalier-outlet></espalier-outlet>';
  const router = exposeRouter(options);
  mountRouter(router);
  router.start().catch(console.error);
}
