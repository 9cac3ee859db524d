// The streamed page is in a frame, as a driver waits for the load of the top document before it does anything else.

import { once } from 'node:events';
import { mkdtemp, rm } from 'node:fs/promises';
import { createServer } from 'node:http';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { build } from 'esbuild';
import { afterAll, beforeAll, describe, expect, onTestFinished } from 'vitest';
import { bundleApp } from './harness/bundle.js';
import { engine, test } from './harness/index.js';
import { installRecorder } from './harness/recorder.js';

const NONCE = 'bm9uY2U+/w==';
const AWKWARD = '</script><!--<script>';
/** WebKit holds back the start of a document until it has this much. */
const PADDING = `<!--${' '.repeat(1024)}-->`;
const HEAD = `<!doctype html>${PADDING}<link rel="icon" href="data:,"><script nonce="${NONCE}">(${installRecorder})()</script>`;

let folder, respond, client;

beforeAll(async () => {
  folder = await mkdtemp(join(tmpdir(), 'espalier-streaming-'));
  const outfile = join(folder, 'server.cjs');
  const entries = ['', '/data', '/ssr', '/react', '/vue'];
  const alias = Object.fromEntries(entries.map((entry) => [`espalier${entry}`, `./src${entry}/index.ts`]));
  await build({
    entryPoints: ['test/browsers/streaming/server.js'],
    bundle: true,
    platform: 'node',
    jsx: 'automatic',
    alias,
    outfile,
    logLevel: 'error',
  });
  ({ respond } = createRequire(import.meta.url)(outfile));
  client = (await bundleApp("import { report } from './streaming/client.js'; window.report = report;", {})).get(
    '/assets/app.js',
  );
});
afterAll(() => rm(folder, { recursive: true }));

/**
 * `tips` settles the server's deferred value. The browser gets its code when `code` has resolved, and with `isStuck`
 * nothing after the shell.
 */
async function stream(open, kind, { code, isStuck } = {}) {
  const tips = Promise.withResolvers();
  const logged = [];
  let streamed, nudges;
  const server = createServer(async ({ url }, response) => {
    if (url === '/item') {
      const context = { item: () => 'item', tips: () => tips.promise };
      streamed = response;
      // WebKit at times sits on the first chunk of a frame's document until another arrives.
      if (engine === 'webkit') nudges = setInterval(() => response.headersSent && response.write('<!-- -->'), 200);
      const settings = { context, head: HEAD, nonce: NONCE, onError: (error) => logged.push(error) };
      if (!isStuck) return respond(kind, response, { ...settings, timeout: Infinity });
      const shellOnly = {
        on() {},
        writeHead: (...head) => response.writeHead(...head),
        write: (text) => text.startsWith(HEAD) && response.write(text),
        end() {},
      };
      return respond(kind, shellOnly, { ...settings, timeout: 0 });
    }
    if (url !== '/client.js') return response.writeHead(200, { 'content-type': 'text/html' }).end(`${HEAD}<body>`);
    clearInterval(nudges);
    await code;
    return response.writeHead(200, { 'content-type': 'text/javascript; charset=utf-8' }).end(client);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => {
    clearInterval(nudges);
    server.close().closeAllConnections();
  });

  const page = await open(null, '');
  await page.goto(`http://127.0.0.1:${server.address().port}/`);
  await page.evaluate(() => document.body.append(Object.assign(document.createElement('iframe'), { src: '/item' })));
  return {
    page,
    tips,
    logged,
    response: () => streamed,
    text: () => page.evaluate('frames[0].document.querySelector("main")?.textContent'),
    /** The markup alone has the button too, so a click that counts shows that it is hydrated. */
    clicked: () =>
      page.evaluate(() => {
        const button = frames[0].document.querySelector('main button');
        if (button?.textContent.endsWith(' 0')) button.click();
        return frames[0].document.querySelector('main')?.textContent.replace(/[1-9]\d*$/, 'clicked');
      }),
    report: async () => ({
      ...(await page.evaluate('frames[0].report()')),
      console: [...(await page.errors()), ...(await page.warnings())],
    }),
  };
}

const CLEAN = { isHydrated: true, requests: [], recovered: [], console: [] };

describe.for(['react-pipeable', 'react-readable', 'vue'])('%s', (kind) => {
  test('the shell is hydrated while the value is on its way, under a policy that asks for a nonce', async ({
    open,
  }) => {
    const { page, tips, text, clicked, report } = await stream(open, kind);
    await page.until('"report" in frames[0]');
    expect([await text(), await page.evaluate('frames[0].document.readyState')]).toEqual(['item waiting', 'loading']);
    tips.resolve(AWKWARD);
    await expect.poll(clicked).toBe(`item ${AWKWARD} clicked`);
    expect(await report()).toEqual(CLEAN);
  });

  test('a rejection is concealed', async ({ open }) => {
    const { page, tips, logged, text, report } = await stream(open, kind);
    const error = new Error('password');
    await page.until('"report" in frames[0]');
    tips.reject(error);
    await expect.poll(text).toContain('item 500 This page could not be loaded.');
    expect(await page.evaluate('frames[0].document.documentElement.outerHTML')).not.toContain('password');
    expect([logged, await report()]).toMatchObject([[error], { isHydrated: true, requests: [] }]);
  });
});

test.for(['react-pipeable', 'react-readable', 'vue', 'vue-await'])(
  '%s: a value that comes before the code is hydrated too',
  async (kind, { open }) => {
    const code = Promise.withResolvers();
    const { page, tips, clicked, report } = await stream(open, kind, { code: code.promise });
    if (kind !== 'vue-await') await page.until('frames[0].document.querySelector("main")');
    tips.resolve('tips');
    await page.until('frames[0].document.querySelector("main") && frames[0].document.readyState !== "loading"');
    code.resolve();
    await expect.poll(clicked).toBe('item tips clicked');
    expect(await report()).toEqual(CLEAN);
  },
);

test.for(['react-pipeable', 'vue'])(
  '%s: if the document ends early, the browser gets the value itself',
  async (kind, { open }) => {
    const { page, logged, response, clicked, report } = await stream(open, kind);
    await page.until('"report" in frames[0]');
    // A proxy would end it like this. The server learns of it from the close that follows.
    response()
      .on('error', () => {})
      .end();
    await expect.poll(clicked).toBe('item client tips clicked');
    expect([logged, await report()]).toMatchObject([[], { isHydrated: true, requests: ['tips'] }]);
  },
);

test('if the connection breaks, the browser gets the value itself', async ({ open }) => {
  const { page, response, clicked, report } = await stream(open, 'vue', { isStuck: true });
  await page.until('"report" in frames[0]');
  response().destroy();
  await expect.poll(clicked).toBe('item client tips clicked');
  expect(await report()).toMatchObject({ isHydrated: true, requests: ['tips'] });
});
