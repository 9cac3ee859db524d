// The files in this folder run in the page, during development only. Vite bundles the router on its own, so they import
// nothing but types from the other folders: an import of code would load a second copy.

import type { ViteHotContext } from 'vite/types/hot.js';

export const channel: ViteHotContext = (import.meta as ImportMeta & { hot: ViteHotContext }).hot;
