import { mkdtempSync, readFileSync, realpathSync, renameSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import vue from '@vitejs/plugin-vue';
import { espalier } from 'espalier/vite';
import { build, createServer } from 'vite';
import { expect, onTestFinished, test } from 'vitest';
import { sourceAliases } from '../../scripts/source-aliases.mjs';
import { folderOf, json } from '../cli/support.js';
import { sharedBrowser } from '../support/browser.js';
import { writeFiles } from '../support/markdown.js';
import { serveApp } from '../support/serve-app.js';
import { inFolder, views } from './support.js';

const HTML =
  '<div id="app"><espalier-outlet></espalier-outlet></div><script type="module" src="/src/main.ts"></script>';
const ROUTER = `import { browserHistory, createRouter } from 'espalier'; import { pages } from './pages.gen.js';
  const router = (window.router = createRouter({ routes: pages, history: browserHistory() }));`;
const ODD_NAMES = ["it's a+b", 'über (1)', '100%', 'a&b=c'];

async function newPage() {
  const page = await (await sharedBrowser()).newPage();
  onTestFinished(() => page.close());
  return page;
}

/** An evaluation fails while the page reloads, which a poll takes as "not yet". */
const expectText = (page, selector, text) =>
  expect.poll(() => page.locator(selector).allTextContents(), { timeout: 60_000 }).toEqual(text);

test('a build for the DOM splits off each view, and resolvers do not wait for it', async () => {
  const view = (text) =>
    `export default (route) => Object.assign(document.createElement('h1'), { textContent: ${text} });`;
  const root = folderOf({
    'index.html': HTML,
    'src/main.ts': `${ROUTER} import { mountRouter } from 'espalier/dom'; mountRouter(router); router.start();`,
    ...inFolder('src/pages', {
      'index.ts': view(`'Home'`),
      'users/[id].ts': view(`'User ' + route.snapshot.data.name`),
      'users/[id].route.ts': `export const resolve = { name: (route) => (window.asked = route.params.id) };`,
      'docs/[...path].ts': view('route.snapshot.params.path'),
      ...Object.fromEntries(ODD_NAMES.map((name) => [`${name}.ts`, view(JSON.stringify(name))])),
    }),
  });
  const server = await serveApp(root, { plugins: [espalier({ pages: 'src/pages' })] });
  onTestFinished(() => server.close());
  const page = await newPage();
  await page.goto(server.origin);
  await expectText(page, 'h1', ['Home']);

  const held = [];
  await page.route('**/_id_*.js', (request) => held.push(request));
  await page.evaluate(() => void router.navigate('/users/ann'));
  await expect.poll(() => held.length).toBe(1);
  await expect.poll(() => page.evaluate(() => window.asked)).toBe('ann');
  await expectText(page, 'h1', ['Home']);
  await held[0].continue();
  await expectText(page, 'h1', ['User ann']);

  for (const name of ODD_NAMES) {
    await page.evaluate((segment) => router.navigate(['/', segment]), name);
    await expectText(page, 'h1', [name]);
  }
  await page.goto(`${server.origin}/docs/a/b`);
  await expectText(page, 'h1', ['a/b']);
});

test.for([
  [inFolder('src/pages', views('a.ts', 'a/index.ts')), 'src/pages/a.ts and src/pages/a/index.ts are for the same URL'],
  [{ ...views('src/pages/a.ts'), 'src/pages.gen.ts': '// Mine' }, 'src/pages.gen.ts was not written by Espalier'],
  [{}, 'src/pages is no folder'],
])('a build fails rather than ship another table: %$', async ([files, message]) => {
  const config = { root: folderOf(files), logLevel: 'silent', plugins: [espalier({ pages: 'src/pages' })] };
  await expect(build(config)).rejects.toThrow(message);
});

test('adding, renaming and deleting Vue files applies while the server runs', async () => {
  const root = realpathSync(mkdtempSync(join(tmpdir(), 'espalier-pages-')));
  const view = (text) => `<template><h1>${text}</h1></template>`;
  const write = (files) => writeFiles(join(root, 'src/pages'), files);
  const at = (name) => join(root, 'src/pages', name);
  symlinkSync(resolve('node_modules'), join(root, 'node_modules'));
  writeFiles(root, {
    'index.html': HTML,
    'src/main.ts': `${ROUTER} import { createApp } from 'vue'; import { EspalierPlugin, Outlet } from 'espalier/vue';
      createApp(Outlet).use(EspalierPlugin, router).mount('#app');`,
  });
  write({
    '_layout.vue': `<script setup>import { Outlet } from 'espalier/vue';</script><template><main><Outlet /></main></template>`,
    '[...].vue': view('Missing'),
    ...Object.fromEntries(ODD_NAMES.map((name) => [`${name}.vue`, view(name)])),
  });
  const server = await createServer({
    root,
    logLevel: 'silent',
    cacheDir: join(root, '.vite'),
    plugins: [vue(), espalier({ pages: 'src/pages' })],
    resolve: { alias: sourceAliases },
    optimizeDeps: { noDiscovery: true },
    server: { host: '127.0.0.1', port: 0 },
  });
  const page = await newPage();
  onTestFinished(async () => {
    await page.close();
    await server.close();
    rmSync(root, { recursive: true });
  });
  await server.listen();
  expect((await json('routes', root)).map(({ unknown }) => unknown)).toEqual(Array(6).fill({}));
  const expectView = (text) => expectText(page, 'main h1', [text]);
  const expectOverlays = (count) => expect.poll(() => page.locator('vite-error-overlay').count()).toBe(count);

  await page.goto(server.resolvedUrls.local[0]);
  await expectView('Missing');
  for (const name of ODD_NAMES) {
    await page.evaluate((segment) => router.navigate(['/', segment]), name);
    await expectView(name);
  }
  await page.evaluate(() => router.navigate('/shop/hat'));

  write({ 'shop/hat.vue': view('Hat') });
  await expectView('Hat');

  write({ 'shop/hat.route.ts': `export const title = 'A hat';` });
  await expect.poll(() => page.title()).toBe('A hat');

  write({ 'shop/hat/index.vue': view('Twin') });
  await expect
    .poll(() => page.locator('vite-error-overlay .message-body').allTextContents())
    .toEqual([expect.stringContaining('src/pages/shop/hat.vue and src/pages/shop/hat/index.vue')]);
  rmSync(at('shop/hat'), { recursive: true });
  await expectOverlays(0);

  renameSync(at('shop/hat.vue'), at('shop/cap.vue'));
  await expectView('Missing');
  renameSync(at('shop'), at('[any]'));
  await expect.poll(() => readFileSync(join(root, 'src/pages.gen.ts'), 'utf8')).toContain(`':any/cap'`);
  write({ '[any]/[item].vue': view('Item') });
  await expectView('Item');

  rmSync(at('[any]'), { recursive: true });
  await expectView('Missing');
  await expectOverlays(0);
});
