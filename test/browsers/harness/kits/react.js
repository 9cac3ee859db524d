import { RouterProvider } from 'espalier/react';
import { createElement as h } from 'react';
import { createRoot } from 'react-dom/client';
import { exposeRouter } from './common.js';

export * from './common.js';
export * from 'espalier/react';
export * as React from 'react';
export { h };

/** A component with a heading, and the children below it. */
export function view(heading, ...children) {
  return () => h('div', null, h('h1', null, heading), ...children);
}

/** A route for each path, with the path as its heading. */
export const pages = (...paths) => paths.map((path) => ({ path, component: view(path) }));

let root;

/** `shell` is the provider's child. A second call hands the same provider a new router. */
export function boot(options, shell) {
  root ??= createRoot(document.getElementById('app'));
  root.render(h(RouterProvider, { router: exposeRouter(options) }, shell));
}
