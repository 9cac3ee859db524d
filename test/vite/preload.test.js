import { mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { createRouter } from 'espalier';
import { loadPage, requestHistory } from 'espalier/ssr';
import { espalier } from 'espalier/vite';
import { build } from 'vite';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { sourceAliases } from '../../scripts/source-aliases.mjs';
import { sharedBrowser } from '../support/browser.js';
import { writeFiles } from '../support/markdown.js';
import { serveBuild } from './preload-server.js';

const folder = realpathSync(mkdtempSync(join(tmpdir(), 'espalier-preload-')));
const root = join(folder, 'app');
let browser;

beforeAll(async () => void (browser = await sharedBrowser()));
afterAll(() => rmSync(folder, { recursive: true }));

const view = (name) => `export default () => Object.assign(document.createElement('h1'), { textContent: '${name}' });`;
const table = (name, routes) => `(globalThis.ran ??= []).push('${name}');\nexport default [${routes}];`;
const main = (history, routes = 'routes') => `
  import { browserHistory, createRouter, hashHistory, outletsInQuery } from 'espalier';
  import { preloading } from 'espalier/browser';
  import { mountRouter } from 'espalier/dom';
  import { routes } from './routes.js';
  globalThis.router = createRouter({ routes: ${routes}, history: ${history}, plugins: [preloading(), outletsInQuery(['pop'])] });
  mountRouter(globalThis.router);
  globalThis.router.start();`;

const APP = {
  'package.json': '{ "type": "module" }',
  'index.html': `<!doctype html><link rel="icon" href="data:,"><espalier-outlet></espalier-outlet><script type="module" src="/main.js"></script>`,
  'main.js': main('browserHistory(import.meta.env.BASE_URL)'),
  'routes.js': `
    const home = () => Object.assign(document.createElement('a'), { href: router.href('/shop/trees/7'), textContent: 'pear' });
    export const routes = [
      { path: '', pathMatch: 'full', component: home },
      { path: 'shop', loadChildren: () => import('#tables/shop.js') },
      { path: 'admin', canMatch: [() => Boolean(globalThis.isAdmin)], loadChildren: () => import('./admin.js') },
      { path: 'either', loadChildren: () => (globalThis.isAdmin ? import('./admin.js') : import('./chat.js')) },
      { path: 'chat', outlet: 'side', loadChildren: () => import('./chat.js') },
      { path: 'chat', outlet: 'pop', loadChildren: () => import('./chat.js') },
      { path: '**', component: home },
    ];`,
  'tables/shop.js': table('shop', `{ path: 'trees', loadChildren: async () => (await import('./trees.js')).default }`),
  'tables/trees.js': `import './trees.css';\n${table('trees', `{ path: ':id', loadComponent: () => import('../tree.js') }`)}`,
  'tables/trees.css': 'h1 { color: rgb(0, 128, 0) }',
  'tree.js': `import './tree.css';\n${view('Tree')}`,
  'tree.css': 'h1 { margin: 0 }',
  'admin.js': table('admin', `{ path: '', loadComponent: () => import('./secret.js') }`),
  'secret.js': view('Secret'),
  'chat.js': table('chat', `{ path: '', loadChildren: () => import('./room.js') }`),
  'room.js': table('room', `{ path: '', component: () => document.createElement('p') }`),
};

/** Gives the built files by their names. */
async function buildApp(changes, config = {}, plugins = [espalier()]) {
  rmSync(root, { recursive: true, force: true });
  writeFiles(root, { ...APP, ...changes });
  const alias = [...sourceAliases, { find: '#tables', replacement: join(root, 'tables') }];
  const settings = { root, plugins, configFile: false, logLevel: 'silent', resolve: { alias }, ...config };
  const { output } = await build({ ...settings, build: { write: false, ...config.build } });
  return new Map(output.map(({ fileName, code, source }) => [fileName, code ?? source]));
}

const fileOf = (files, name) => [...files].find(([path]) => path.includes(name))?.[1];

/** Opens a page whose requests for the files in `held` are not answered until `release`. */
async function open({ onTestFinished }, files, path, options) {
  const server = await serveBuild(files, options);
  const page = await browser.newPage();

  const problems = [];
  page.on('pageerror', (error) => problems.push(error.message));
  page.on('console', (message) => /Content Security/i.test(message.text()) && problems.push(message.text()));
  onTestFinished(async () => {
    await page.close();
    server.close();
    expect(problems).toEqual([]);
  });
  await page.goto(server.origin + path, { waitUntil: 'commit' });
  return { page, ...server };
}

const TABLES = ['shop.js', 'trees.css', 'trees.js'];
const ALL = ['shop.js', 'tree.css', 'tree.js', 'trees.css', 'trees.js'];

describe('under a base and a strict CSP', () => {
  const base = '/app/';
  let files;
  beforeAll(async () => void (files = await buildApp({}, { base })));

  test('a first load fetches its tables before the entry has come, runs none, and fetches each once', async (context) => {
    const { page, chunks, release } = await open(context, files, '/app/shop/trees/7', { base, held: ['index.js'] });
    await expect.poll(chunks).toEqual(TABLES);
    await page.waitForFunction(() => performance.getEntriesByType('resource').length >= 4);
    expect(await page.evaluate(() => [globalThis.ran, document.styleSheets.length])).toEqual([undefined, 0]);
    release();
    expect(await page.locator('h1').evaluate((h1) => getComputedStyle(h1).color)).toBe('rgb(0, 128, 0)');
    expect(chunks()).toEqual(ALL);
  });

  test.for(['/app/shop/trees/7(side:chat)', '/app/shop/trees/7?pop=chat'])('so does %s', async (path, context) => {
    const { chunks } = await open(context, files, path, { base, held: ['index.js'] });
    await expect.poll(chunks).toEqual(['chat.js', 'room.js', ...TABLES]);
  });

  test.for(['hover', 'navigation'])(
    'a %s fetches every level while the first is still to come',
    async (how, context) => {
      const { page, chunks, release } = await open(context, files, '/app/', { base, held: ['shop.js'] });
      await page.waitForLoadState();
      expect(chunks()).toEqual([]);
      if (how === 'hover') await page.hover('a');
      else await page.evaluate(() => void router.navigate('/shop/trees/7'));
      await expect.poll(chunks).toEqual(ALL);
      expect(await page.evaluate(() => globalThis.ran)).toBeUndefined();
      release();
      if (how === 'hover') await page.click('a');
      expect(await page.innerText('h1')).toBe('Tree');
      expect(chunks()).toEqual(ALL);
    },
  );

  test('nothing behind canMatch is fetched or named, nor what a loader chooses', async (context) => {
    const { page, chunks } = await open(context, files, '/app/admin', { base });
    await page.waitForLoadState();
    await page.evaluate(() => router.preload('/admin').then(() => router.navigate('/admin')));
    expect(chunks()).toEqual([]);
    expect(fileOf(files, 'espalier-preload')).not.toMatch(/admin-|secret/);
  });

  describe('a server', () => {
    const routes = [
      {
        path: 'shop',
        loadChildren: () => [{ path: 'trees', loadChildren: () => [{ path: ':id', component: 'tree' }] }],
      },
      { path: 'admin', canMatch: [() => true], loadChildren: () => [{ path: '', component: 'secret' }] },
      { path: 'new', component: 'not in the build' },
    ];
    async function linksAt(path, options) {
      const manifest = JSON.parse(files.get('.vite/espalier.json'));
      const router = createRouter({ routes, history: requestHistory(path, base) });
      const { links } = await loadPage(router, { manifest, ...options });
      return links.replace(/-[\w-]{8}\./g, '.');
    }

    test('gets the styles and the code of the page', async () => {
      expect(await linksAt('/app/shop/trees/7')).toBe(
        '<link rel="stylesheet" crossorigin href="/app/assets/trees.css">' +
          '<link rel="stylesheet" crossorigin href="/app/assets/tree.css">' +
          '<link rel="modulepreload" crossorigin href="/app/assets/shop.js">' +
          '<link rel="modulepreload" crossorigin href="/app/assets/trees.js">' +
          '<link rel="modulepreload" crossorigin href="/app/assets/tree.js">',
      );
    });

    test('gets those of a guarded route that has matched, with its nonce', async () => {
      expect(await linksAt('/app/admin', { nonce: 'a"b' })).toContain('nonce="a&#34;b" href="/app/assets/secret.js"');
    });

    test('gets none for a page that the build does not know, or without a manifest', async () => {
      expect(await linksAt('/app/new')).toBe('');
      expect(await linksAt('/app/nowhere')).toBe('');
      expect(await linksAt('/app/admin', { manifest: undefined })).toBe('');
    });

    test("is told if it gives Vite's own manifest", async () => {
      await expect(linksAt('/app/', { manifest: { 'index.html': {} } })).rejects.toThrow(/espalier\.json/);
    });
  });
});

test('it works with hash history, a relative base and a CSP of nonces', async (context) => {
  const files = await buildApp({ 'main.js': main('hashHistory()') }, { base: './', html: { cspNonce: 'abc' } });
  const options = { base: '/any/where/', held: ['index.js'], policy: "script-src 'nonce-abc'; style-src 'nonce-abc'" };
  const { page, chunks, release } = await open(context, files, '/any/where/#/shop/trees/7', options);
  await expect.poll(chunks).toEqual(TABLES);
  release();
  expect(await page.innerText('h1')).toBe('Tree');
});

test('an app with no lazy table is built as without the plug-in', async () => {
  const eager = { 'routes.js': `export const routes = [{ path: '', loadComponent: () => import('./tree.js') }];` };
  const files = await buildApp(eager);
  expect(files.delete('.vite/espalier.json')).toBe(true);
  // The names hold the hashes of the files.
  expect([...files.keys()]).toEqual([...(await buildApp(eager, {}, [])).keys()]);
});

test('a table that cannot be read is left as it is', async () => {
  const files = await buildApp({ 'main.js': main('browserHistory()', 'globalThis.arrange(routes)') });
  expect(files.get('index.html')).not.toContain('espalier-preload');
  expect(JSON.parse(files.get('.vite/espalier.json')).tables).toEqual([[]]);
});

test('an app with no router to be found still builds, and has a manifest for its server', async () => {
  const files = await buildApp({ 'main.js': 'console.log(1);' });
  expect(JSON.parse(files.get('.vite/espalier.json')).tables).toEqual([[]]);
});

test('a build with no page gives the server the script too', async () => {
  const input = join(root, 'main.js');
  const files = await buildApp({}, { build: { rollupOptions: { input } } });
  const router = createRouter({ routes: [], history: requestHistory('/') });
  const { links } = await loadPage(router, { manifest: JSON.parse(files.get('.vite/espalier.json')) });
  expect(links).toMatch(/^<script async crossorigin src="\/assets\/espalier-preload-.{8}\.js" data-root="..\/">/);
});

test('at 1,000 routes the first load gets a small map, and the views follow', async (context) => {
  const word = (number) => ((number + 1) * 2654435761).toString(36).slice(-7);
  const range = (length) => Array.from({ length }, (_, index) => index);
  const lazy = (name) => `{ path: '${name}', loadChildren: () => import('./${name}.js') }`;
  const sources = { 'main.js': main('browserHistory()') };
  // 10 areas of 9 sections of 10 pages, each with a file of its own.
  sources['routes.js'] = `export const routes = [${range(10).map((area) => lazy(word(area)))}];`;
  for (const area of range(10)) {
    const sections = range(9).map((index) => 10 + area * 9 + index);
    sources[`${word(area)}.js`] = `export default [${sections.map((section) => lazy(word(section)))}];`;
    for (const section of sections) {
      const pages = range(10).map((index) => word(section * 10 + index));
      const routes = pages.map((name) => `{ path: '${name}', loadComponent: () => import('./${name}.js') }`);
      sources[`${word(section)}.js`] = `export default [${routes}];`;
      for (const name of pages) sources[`${name}.js`] = view(name);
    }
  }
  const files = await buildApp(sources);
  expect(gzipSync(fileOf(files, 'espalier-preload')).length).toBeLessThan(4500);
  expect(gzipSync(fileOf(files, 'espalier-views')).length).toBeLessThan(24_000);

  const held = [`${word(1)}.js`];
  const { page, chunks } = await open(context, files, `/${word(0)}/${word(10)}/${word(100)}`, { held });
  expect(await page.innerText('h1')).toBe(word(100));
  const next = [word(1), word(19), word(190)];
  await expect
    .poll(async () => {
      await page.evaluate((url) => void router.preload(url), `/${next.join('/')}`);
      return chunks();
    })
    .toEqual([word(0), word(10), word(100), ...next].map((name) => `${name}.js`).toSorted());
});
