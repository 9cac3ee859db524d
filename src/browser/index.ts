export { focusManagement } from './focus/plugin.js';
export { preloading } from './preload/plugin.js';
export { scrollRestoration } from './scroll/plugin.js';
export { viewTransitions } from './transitions/plugin.js';
