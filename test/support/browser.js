import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { chromium } from 'playwright-core';
import { build, mergeConfig, preview } from 'vite';
import { afterAll, afterEach, beforeAll, expect } from 'vitest';
import { findBrowser } from '../../scripts/find-browser.mjs';
import { sourceAliases } from '../../scripts/source-aliases.mjs';

const QUIET = ['--disable-background-networking', '--disable-component-update', '--disable-quic', '--disable-sync'];

export function launchBrowser() {
  return chromium.launch({ executablePath: findBrowser(), args: [...QUIET, '--disable-gpu'] });
}

/**
 * Builds the Vite app in `root` against the router's source, and serves it on loopback with the fallback to index.html
 * that a single-page app needs. A build, unlike the dev server, never reloads a page in the middle of a test.
 * With `usesSource: false` it is a production build against whichever 'espalier' the app has installed.
 */
export async function serveApp(root, { usesSource = true, ...config } = {}) {
  const outDir = await mkdtemp(join(tmpdir(), 'espalier-app-'));
  const settings = mergeConfig(
    {
      root,
      logLevel: 'error',
      resolve: { alias: usesSource ? sourceAliases : [] },
      define: { 'process.env.NODE_ENV': usesSource ? '"development"' : '"production"' },
      build: { outDir, emptyOutDir: true, minify: false },
      preview: { host: '127.0.0.1', port: 0 },
    },
    config,
  );
  await build(settings);
  const server = await preview(settings);
  return {
    origin: `http://127.0.0.1:${server.httpServer.address().port}`,
    async close() {
      await server.close();
      await rm(outDir, { recursive: true });
    },
  };
}

/**
 * Sets up a browser and a server for the enclosing suite. `serve` gives `{ origin, close }`. The result's
 * `open(path, contextOptions)` gives a page in a new profile; an uncaught error in it fails the test.
 */
export function useBrowser(serve) {
  let browser;
  let server;
  let contexts = [];
  let uncaught = [];

  beforeAll(async () => {
    [browser, server] = await Promise.all([launchBrowser(), serve()]);
  });
  afterEach(async () => {
    await Promise.all(contexts.map((context) => context.close()));
    const errors = uncaught;
    [contexts, uncaught] = [[], []];
    if (errors.length) expect.fail(`Uncaught in the page:\n${errors.join('\n')}`);
  });
  afterAll(() => Promise.all([browser?.close(), server?.close()]));

  return {
    get origin() {
      return server.origin;
    },
    /** With no path, the page is left blank, for tests that must prepare it first. */
    async open(path, contextOptions) {
      const context = await browser.newContext({ baseURL: server.origin, ...contextOptions });
      contexts.push(context);
      context.on('weberror', (event) => uncaught.push(event.error().stack ?? String(event.error())));
      const page = await context.newPage();
      if (path !== undefined) await page.goto(path);
      return page;
    },
  };
}

/** What the address bar shows after the origin. */
export function addressOf(page) {
  return page.evaluate(() => location.href.slice(location.origin.length));
}
