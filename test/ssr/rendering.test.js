import { once } from 'node:events';
import { createServer } from 'node:http';
import { build } from 'esbuild';
import { createRouter } from 'espalier';
import { loadPage, requestHistory } from 'espalier/ssr';
import { renderToString } from 'react-dom/server';
import { describe, expect, test } from 'vitest';
import { renderToString as renderVue } from 'vue/server-renderer';
import { expectText, useCleanConsole, VUE_FLAGS } from '../bindings/support.js';
import { addressOf, useBrowser } from '../support/browser.js';
import * as react from './app/react.js';
import { AWKWARD } from './app/routes.js';
import * as vue from './app/vue.js';

const APPS = { react: { ...react, render: renderToString }, vue: { ...vue, render: renderVue } };

async function respond(binding, url, context) {
  const { routes, appOf, render } = APPS[binding];
  const router = createRouter({ routes, history: requestHistory(url, '/app'), context: { calls: [], ...context } });
  const page = await loadPage(router);
  const markup = page.location ? '' : await render(appOf(router));
  router.dispose();
  return { ...page, markup };
}

async function serve(binding) {
  const { outputFiles } = await build({
    entryPoints: ['test/ssr/app/client.js'],
    alias: Object.fromEntries(
      ['', '/ssr', '/react', '/vue'].map((entry) => [`espalier${entry}`, `./src${entry}/index.ts`]),
    ),
    define: VUE_FLAGS,
    bundle: true,
    write: false,
  });
  const server = createServer(async ({ url }, response) => {
    if (url === '/client.js')
      return response.writeHead(200, { 'content-type': 'text/javascript; charset=utf-8' }).end(outputFiles[0].text);
    const { status, location, data, markup } = await respond(binding, url, { visitor: 'server' });
    response.writeHead(status, location ? { location } : { 'content-type': 'text/html; charset=utf-8' });
    response.end(`<!doctype html><link rel="icon" href="data:,"><div id="app" data-binding="${binding}">${markup}</div>
      <script type="application/json" id="data">${data}</script><script src="/client.js"></script>`);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return {
    origin: `http://127.0.0.1:${server.address().port}`,
    close: () => void server.close().closeAllConnections(),
  };
}

describe.each(Object.keys(APPS))('%s', (binding) => {
  const browser = useBrowser(() => serve(binding));
  const watch = useCleanConsole();
  const awkward = AWKWARD.replace(/\s+/g, ' ');

  test.for([
    ['/app/', 200, `server-1 5Next ${awkward}`],
    ['/app/users/1(side:chat)?q=1#part', 200, `server-1 5Next ${awkward} Hello`],
    ['/app/nowhere', 404, 'Not found'],
    ['/app/gone', 410, '410: Gone'],
    ['/app/broken', 500, '500: This page could not be loaded.'],
    ['/app/fatal', 500, 'This page could not be loaded. Try again'],
    ['/app/private', 403, 'You cannot open this page. Try again'],
    ['/application', 404, 'This page does not exist. Try again'],
  ])('%s has the status %i, and hydrates with no mismatch and no resolver', async ([url, status, text]) => {
    const page = watch(await browser.open());
    const response = await page.goto(url);
    expect(response.status()).toBe(status);
    expect(await response.text()).not.toContain('password');
    await page.waitForFunction('window.isMounted');
    await expectText(page, `Chat ${text}`);
    const outcome = '[isSame, calls, serverElements.every((element) => element.isConnected), window.isHacked]';
    expect(await page.evaluate(outcome)).toEqual([true, [], true, undefined]);
  });

  test('links have the base, gain the fragment, and resolvers run from the next navigation on', async () => {
    const page = watch(await browser.open());
    await page.goto('/app/users/1#part');
    await expect.poll(() => page.getAttribute('a', 'href')).toBe('/app/users/1(side:chat)#part');
    expect(await page.title()).toBe('User 1');
    await page.getByText('Next').click();
    await expectText(page, `Chat client-2 5Next ${awkward}`);
    expect([await addressOf(page), await page.evaluate('calls')]).toEqual(['/app/users/2', ['user', 'title', 'note']]);
  });

  test('an app may navigate as soon as it is mounted', async () => {
    const page = watch(await browser.open());
    await page.goto('/app/users/1?leave');
    await expectText(page, `Chat client-2 5Next ${awkward}`);
  });

  test('200 requests at once share nothing', async () => {
    // Each resolver waits until all 200 have begun, and they end in reverse order.
    let waiting = [];
    const wait = () =>
      new Promise((resolve) => {
        if (waiting.unshift(resolve) % 200) return;
        for (const release of waiting) release();
        waiting = [];
      });
    const ids = Array.from({ length: 200 }, (_, id) => id);
    const pages = await Promise.all(
      ids.map((id) => respond(binding, `/app/users/${id}`, { visitor: `visitor${id}`, wait })),
    );
    expect(pages.map(({ markup, data }) => (markup + data).match(/visitor\d+-\d+/g))).toEqual(
      ids.map((id) => [`visitor${id}-${id}`, `visitor${id}-${id}`]),
    );
  });
});
