import type { Plugin } from 'vite';
import { pages, type PagesOption } from './pages/index.js';
import { preloadChunks } from './preload/index.js';
import type { PrerenderOptions } from './prerender/options.js';
import { prerender } from './prerender/plugin.js';

export interface EspalierOptions {
  /** A folder of pages, such as `src/pages`. Its route table is written beside it, as `src/pages.gen.ts`. */
  readonly pages?: PagesOption | undefined;
  /** With false, a build gets no map of chunks and no manifest, and lazy tables load one by one. Default: true. */
  readonly preload?: boolean | undefined;
  /** Has the build write each page as an HTML file. A string is the path of the server entry. */
  readonly prerender?: string | PrerenderOptions | false | undefined;
}

/** Puts the app's route tree, as read from its source, to work in the build and in the development server. */
export function espalier(options: EspalierOptions = {}): Plugin[] {
  return [
    ...pages(options.pages),
    ...(options.preload === false ? [] : preloadChunks()),
    ...prerender(options.prerender),
  ];
}
