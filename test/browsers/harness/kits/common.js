import { browserHistory, createRouter } from 'espalier';

export * as espalier from 'espalier';
export * as plugins from 'espalier/browser';

/** Makes the router, on the browser's history unless the options have another, and keeps it in `window.router`. */
export function exposeRouter(options) {
  window.router = createRouter({ ...options, history: options.history ?? browserHistory() });
  return window.router;
}
