export { mountRouter, routeOf } from './mount.js';

export type { LinkOptions } from '../view/link.js';
export type { LinkElement, OutletElement } from './elements.js';
export type { ViewFn, ViewTools } from './view.js';
