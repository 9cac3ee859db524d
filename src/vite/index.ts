import type { Plugin } from 'vite';
import type { PrerenderOptions } from './prerender/options.js';
import { prerender } from './prerender/plugin.js';

export interface EspalierOptions {
  /** Has the build write each page as an HTML file. A string is the path of the server entry. */
  readonly prerender?: string | PrerenderOptions | false | undefined;
}

/** Puts the app's route tree, as read from its source, to work in the build and in the development server. */
export function espalier(options: EspalierOptions = {}): Plugin[] {
  return [...prerender(options.prerender)];
}
