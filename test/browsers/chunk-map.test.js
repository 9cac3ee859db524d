import { mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { build } from 'vite';
import { expect } from 'vitest';
import { sourceAliases } from '../../scripts/source-aliases.mjs';
import { writeFiles } from '../support/markdown.js';
import { test } from './harness/index.js';

// These tests run in plain Node, so the plug-in's source is left for Vite to compile as a part of its configuration.
const PLUGIN = JSON.stringify(join(import.meta.dirname, '../../src/vite/index.ts'));

const APP = {
  'vite.config.mjs': `import { espalier } from ${PLUGIN}; export default { plugins: [espalier()] };`,
  'index.html': '<!doctype html><link rel="icon" href="data:,"><script type="module" src="/main.js"></script>',
  'main.js': `
    import { browserHistory, createRouter } from 'espalier';
    const routes = [{ path: 'shop', loadChildren: () => import('./shop.js') }];
    window.router = createRouter({ routes, history: browserHistory() });`,
  'shop.js': `window.hasRun = true; export default [{ path: 'trees', loadChildren: () => import('./trees.js') }];`,
  'trees.js': `import './trees.css'; export default [{ path: '', component: 'trees' }];`,
  'trees.css': 'body { color: rgb(0, 128, 0) }',
};

test("the map's script fetches a page's tables without running them, and the router uses those downloads", async ({
  open,
  onTestFinished,
}) => {
  const root = realpathSync(mkdtempSync(join(tmpdir(), 'espalier-map-')));
  onTestFinished(() => rmSync(root, { recursive: true }));
  writeFiles(root, APP);
  const config = { root, logLevel: 'silent', resolve: { alias: sourceAliases } };
  const { output } = await build({ ...config, build: { write: false } });
  const files = new Map(output.map(({ fileName, code, source }) => [`/${fileName}`, code ?? source]));

  function serve({ url }, send) {
    const type = url.endsWith('.css') ? 'text/css' : 'text/javascript';
    if (files.has(url)) send(files.get(url), { type, headers: { 'cache-control': 'max-age=600' } });
    else send(files.get('/index.html'));
  }
  const page = await open('/shop/trees', '', { serve });
  const tables = () => page.requests.filter((url) => /^\/assets\/(?:shop|trees)-/.test(url));

  await expect.poll(tables).toHaveLength(3);
  await page.until(
    () => performance.getEntriesByType('resource').filter(({ name }) => /shop-|trees-/.test(name)).length === 3,
  );
  expect(await page.evaluate(() => [window.hasRun ?? false, document.styleSheets.length])).toEqual([false, 0]);
  await page.evaluate(() => window.router.start());
  expect(await page.evaluate(() => getComputedStyle(document.body).color)).toBe('rgb(0, 128, 0)');
  expect(tables()).toHaveLength(3);
});
