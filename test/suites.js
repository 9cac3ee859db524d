// Which files `npm run test:quick` leaves out. A test file that is not named here is quick.

import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { globSync } from 'tinyglobby';

const NEED_A_BROWSER = [
  'angular/example',
  'bindings/{blocker,examples,guides,query-composition,routing}',
  'data/tanstack-query',
  'docs/{tutorial,recipes/dialogs,recipes/static-host}',
  'dom/{history,links,outlets}',
  'example/*',
  'inspector/{cache,page,panel}',
  'pages/vite',
  'plugins/{focus,preload,scroll,scroll-storage,transitions}',
  'react/{react,versions}',
  'site/site',
  'ssr/rendering',
  'vite/{hot/updates,preload,prerender}',
  'vue/{failures,slot,vue}',
];

const NEED_THE_BUILD = [
  'angular/types',
  'cli/process',
  'docs/{examples,vite-pages}',
  'package/{install,jest,private-names,size,surface}',
  'peers/comparison',
  'react/package',
  'site/build',
  'types/{cases,completions,data,generated}',
  'vite/hot/build',
];

const TAKE_LONG = [
  'analysis/{angular,properties}',
  'angular/random',
  'angular-parity/*',
  'bindings/link-memo',
  'cli/{angular-order,conditions,diff,diff-git,diff-random,evaluation,link-values}',
  'docs/{head,server-rendering,testing}',
  'match/index',
  'navigation/heap',
  'package/browser-support',
  'pages/types',
  'peers/coming-from/*',
  'url/properties',
];

const SLOW = [...NEED_A_BROWSER, ...NEED_THE_BUILD, ...TAKE_LONG].map((name) => `test/${name}.test.js`);
const cwd = fileURLToPath(new URL('..', import.meta.url));

export const quickFiles = globSync('test/**/*.test.{js,jsx,ts}', { cwd, ignore: [...SLOW, 'test/browsers'] });
export const slowFiles = globSync(SLOW, { cwd });

/** A jsdom window would keep its history and custom elements, and Angular has one platform and sets globals. */
export function needsOwnWorker(file) {
  return file.includes('angular') || readFileSync(join(cwd, file), 'utf8').includes('@vitest-environment jsdom');
}
