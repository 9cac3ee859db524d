export { mountRouter, routeOf } from './mount.js';

export type { LinkOptions } from '../view/link.js';
export type { LinkElement } from './link.js';
export type { OutletElement } from './outlet.js';
export type { ViewFunction, ViewTools } from './view.js';
