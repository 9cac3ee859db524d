export { hydrate } from './hydrate.js';
export { loadPage } from './load-page.js';
export { requestHistory } from './request-history.js';

export type { LoadedPage } from './load-page.js';
