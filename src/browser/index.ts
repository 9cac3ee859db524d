export { focusManagement, type FocusManagementOptions } from './focus/plugin.js';
export { preloading, type PreloadingOptions } from './preload/plugin.js';
export { scrollRestoration, type ScrollRestorationOptions } from './scroll/plugin.js';
export { viewTransitions, type ViewTransitionsOptions } from './transitions/plugin.js';
