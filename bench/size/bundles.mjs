import { gzipSync } from 'node:zlib';
import { bundle } from '../support.mjs';

const CORE = "export { createRouter, browserHistory } from 'espalier';";
const withCore = (entry) => `${CORE} export * from '${entry}';`;
const REACT_APP = `${CORE} export { RouterProvider, Outlet, Link } from 'espalier/react';`;
const CACHING =
  "export { preloading } from 'espalier/browser'; export { dataCache, cached, invalidate } from 'espalier/data';";

/** What an app imports, and the bytes that it may cost. A test holds each to its budget. */
export const BUNDLES = [
  { title: '`createRouter` and `browserHistory`', imports: CORE, budget: 25_700 },
  { title: 'with `mountRouter`', imports: `${CORE} export { mountRouter } from 'espalier/dom';`, budget: 29_900 },
  {
    title: "with Vue's plug-in, `Outlet` and `Link`",
    imports: `${CORE} export { EspalierPlugin, Outlet, Link } from 'espalier/vue';`,
    budget: 32_300,
  },
  { title: "with React's provider, `Outlet` and `Link`", imports: REACT_APP, budget: 30_400 },
  { title: 'the same, with preloading and the cache', imports: `${REACT_APP} ${CACHING}`, budget: 36_300 },
  { title: 'with all of `espalier/dom`', imports: withCore('espalier/dom'), budget: 32_200 },
  { title: 'with all of `espalier/react`', imports: withCore('espalier/react'), budget: 33_900 },
  { title: 'with all of `espalier/vue`', imports: withCore('espalier/vue'), budget: 35_800 },
  { title: 'with all of `espalier/binding`', imports: withCore('espalier/binding'), budget: 28_400 },
  { title: 'with all of `espalier/data`', imports: withCore('espalier/data'), budget: 30_700 },
  { title: 'with all of `espalier/ssr`', imports: withCore('espalier/ssr'), budget: 30_700 },
  { title: 'with all of `espalier/browser`', imports: withCore('espalier/browser'), budget: 34_200 },
  { title: 'with `espalier/inspector`', imports: withCore('espalier/inspector'), budget: 55_500 },
  { title: 'with `espalier/testing`', imports: withCore('espalier/testing'), budget: 31_200 },
  { title: '`withPatterns` alone', imports: "export { withPatterns } from 'espalier/angular';", budget: 12_900 },
  { title: 'all of `espalier/angular`', imports: "export * from 'espalier/angular';", budget: 25_100 },
  { title: '`espalier/angular/outlets` alone', imports: "export * from 'espalier/angular/outlets';", budget: 12_300 },
];

const URLS = "export { browserHistory, parseUrl } from 'espalier';";
const MATCHER = `${URLS} export { matchUrl } from './dist/match/match-url.js';
  export { levelCache } from './dist/match/level.js'; export { snapshotTree } from './dist/match/snapshot.js';`;
const TARGETS = `${MATCHER} export { resolveTarget } from './dist/target/resolve.js';
  export { containsTree } from './dist/url/contains.js';`;

/** Where the core's bytes go. Each holds the one before. */
export const LAYERS = [
  { title: 'URLs and the history', imports: URLS },
  { title: 'and the matcher', imports: MATCHER },
  { title: 'and targets', imports: TARGETS },
];

/** A router, its browser history, an outlet and a link. */
export const PEERS = [
  {
    title: 'Vue Router',
    imports: "export { createRouter, createWebHistory, RouterLink, RouterView } from 'vue-router';",
  },
  {
    title: 'TanStack Router for React',
    imports:
      "export { createRouter, createRoute, createRootRoute, RouterProvider, Link, Outlet } from '@tanstack/react-router';",
  },
  {
    title: 'React Router',
    imports: "export { createBrowserRouter, RouterProvider, Link, Outlet } from 'react-router';",
  },
];

const FRAMEWORKS = ['react', 'react-dom', 'vue', '@angular/*', 'rxjs'];

/** Minified, in production mode, and without the framework. */
export async function minified(imports) {
  const stdin = { contents: imports, resolveDir: '.' };
  const { outputFiles } = await bundle({ stdin, minify: true, write: false, external: FRAMEWORKS });
  return outputFiles[0].text;
}

export async function gzippedSize(imports) {
  return gzipSync(await minified(imports), { level: 9 }).length;
}
