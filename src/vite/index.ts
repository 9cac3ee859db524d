import type { Plugin } from 'vite';
import { findings, type CheckOptions } from './findings/plugin.js';
import { hotUpdates } from './hot/plugin.js';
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
  /** With false, an edit of a table reloads the page. */
  readonly hot?: boolean | undefined;
  /** Where the findings of `espalier check` show, and whether they fail a build. With false, nothing is checked. */
  readonly check?: CheckOptions | boolean | undefined;
}

/** Puts the app's route tree, as read from its source, to work in the build and in the development server. */
export function espalier(options: EspalierOptions = {}): Plugin[] {
  return [
    ...pages(options.pages),
    ...(options.preload === false ? [] : preloadChunks()),
    ...prerender(options.prerender),
    ...(options.hot === false ? [] : hotUpdates()),
    ...findings(options.check),
  ];
}
