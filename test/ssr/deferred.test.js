import { readFileSync } from 'node:fs';
import { runInThisContext } from 'node:vm';
import { createRouter, memoryHistory, RedirectCommand } from 'espalier';
import { cached, dataCache, deferred, invalidate } from 'espalier/data';
import { RouterProvider, useRouteData } from 'espalier/react';
import { hydrate, loadPage, requestHistory } from 'espalier/ssr';
import fc from 'fast-check';
import { createElement, use } from 'react';
import { renderToString } from 'react-dom/server';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { dataOf, fakeApi } from '../data/support.js';
import { awkwardText, check } from '../support/properties.js';
import { page, settle } from '../support/router.js';

const CONCEALED = 'This page could not be loaded.';

beforeEach(() => vi.stubGlobal('document', Object.assign(new EventTarget(), { readyState: 'loading' })));
afterEach(() => {
  delete globalThis[Symbol.for('espalier.deferred')];
  vi.unstubAllGlobals();
  vi.restoreAllMocks();
  vi.useRealTimers();
});

function endDocument() {
  document.readyState = 'interactive';
  document.dispatchEvent(new Event('readystatechange'));
}

const run = (script) => runInThisContext(/^<script[^>]*>([^<>]*)<\/script>$/.exec(script)[1]);
const scriptsOf = ({ scripts }) => Array.fromAsync(scripts);

async function serve(url, routes, options) {
  const router = createRouter({ routes, history: requestHistory(url), plugins: [dataCache()] });
  const logged = [];
  return { router, logged, ...(await loadPage(router, { onError: (error) => logged.push(error), ...options })) };
}

async function open(url, routes, data, options) {
  const router = createRouter({ routes, history: memoryHistory(url), plugins: [dataCache()], ...options });
  expect(await hydrate(router, data)).toBe(true);
  return router;
}

const itemWith = (resolve) => [page('item/:id', 'Item', { resolve }), page('other', 'Other')];
const tipsOf = (router) => dataOf(router, 'Item').tips;

function heldApi(describe) {
  const api = fakeApi(describe);
  api.hold();
  return api;
}

describe.for([
  ['deferred()', deferred],
  ['deferred(cached())', (resolver) => deferred(cached(resolver))],
  ['cached(deferred())', (resolver) => cached(deferred(resolver))],
  ['a function that calls deferred()', (resolver) => deferred(resolver).bind()],
])('%s', ([, wrap]) => {
  async function setUp(options) {
    const [there, here] = [heldApi(), fakeApi(({ params }) => `client ${params.id}`)];
    const server = await serve('/item/1', itemWith({ tips: wrap(there.resolver) }), options);
    const openClient = () => open('/item/1', itemWith({ tips: wrap(here.resolver) }), server.data);
    return { server, request: there.requests[0], here, openClient };
  }

  test('a value that comes before hydrate is fulfilled from the start', async () => {
    const { server, request, here, openClient } = await setUp();
    request.answer();
    (await scriptsOf(server)).forEach(run);
    expect(tipsOf(await openClient())).toMatchObject({ status: 'fulfilled', value: '1#1' });
    endDocument();
    await settle();
    expect(here.requests).toEqual([]);
  });

  test('a value that comes after hydrate fulfils the promise that the view has', async () => {
    const { server, request, here, openClient } = await setUp();
    const client = await openClient();
    const tips = tipsOf(client);
    await client.navigateByUrl('/item/1?unread');
    expect([server.status, tips.status]).toEqual([200, 'pending']);
    request.answer();
    (await scriptsOf(server)).forEach(run);
    endDocument();
    await settle();
    expect([tipsOf(client) === tips, tips.value, here.requests]).toEqual([true, '1#1', []]);
  });

  test.for([
    [new Error('password'), { status: 500, message: CONCEALED }],
    [Object.assign(new Error('Gone'), { status: 410 }), { status: 410, message: 'Gone' }],
    [undefined, { status: 500, message: CONCEALED }],
    [new RedirectCommand(null), { status: 500, message: CONCEALED }],
  ])('a rejection is logged as it is, and both views get its public part: %#', async ([error, shown]) => {
    const { server, request, here, openClient } = await setUp();
    const early = await openClient();
    request.fail(error);
    const scripts = await scriptsOf(server);
    scripts.forEach(run);
    scripts.forEach(run);
    const late = await openClient();
    await settle();
    for (const router of [server.router, early, late]) expect(tipsOf(router).reason).toMatchObject(shown);
    expect([server.logged, here.requests]).toEqual([[error], []]);
    expect(scripts.join()).not.toContain('password');
  });

  test('a value that cannot be sent is a rejection, and the log names its place', async () => {
    const { server, request, openClient } = await setUp();
    request.answer({ list: [() => {}] });
    (await scriptsOf(server)).forEach(run);
    await expect(tipsOf(await openClient())).rejects.toMatchObject({ code: 'unsendable-data', message: CONCEALED });
    expect(server.logged[0].message).toContain('"tips.list[0]" in the resolved data of "/item/:id" is a function');
  });

  test('a value that never comes is rejected on both sides after the timeout', async () => {
    vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
    const { server, openClient } = await setUp();
    await vi.advanceTimersByTimeAsync(9_999);
    expect(tipsOf(server.router).status).toBe('pending');
    vi.advanceTimersByTime(1);
    (await scriptsOf(server)).forEach(run);
    for (const router of [server.router, await openClient()])
      await expect(tipsOf(router)).rejects.toMatchObject({ code: 'deferred-timeout', status: 504 });
    expect(server.logged[0].message).toContain('"tips" of "/item/:id" gave nothing within 10000 ms');
  });

  test('dispose ends the scripts, aborts the resolver, and leaves no timer and no log', async () => {
    vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
    const { server, request } = await setUp();
    const tips = tipsOf(server.router);
    const scripts = scriptsOf(server);
    expect(request.signal.aborted).toBe(false);
    server.router.dispose();
    expect([await scripts, request.signal.aborted, tips.status]).toEqual([[], true, 'rejected']);
    expect([server.logged, vi.getTimerCount()]).toEqual([[], 0]);
  });

  test('if the document never ends, the resolver runs soon after the time of the server is up', async () => {
    vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
    const { server, here, openClient } = await setUp({ timeout: 500 });
    server.router.dispose();
    const client = await openClient();
    await vi.advanceTimersByTimeAsync(2499);
    expect(here.requests).toEqual([]);
    vi.advanceTimersByTime(1);
    expect(await tipsOf(client)).toBe('client 1#1');
  });

  test.for(['before', 'after'])('if the document ends %s hydrate without it, the resolver runs', async (when) => {
    const { server, here, openClient } = await setUp();
    server.router.dispose();
    if (when === 'before') endDocument();
    const client = await openClient();
    if (when === 'after') endDocument();
    expect([await tipsOf(client), here.requests.length]).toEqual(['client 1#1', 1]);
  });
});

test('scripts come in the order in which their values do, and can be read again', async () => {
  const api = heldApi();
  const resolve = { slow: deferred(api.resolver), quick: deferred(api.resolver), known: deferred(() => 'at once') };
  const server = await serve('/item/1', itemWith(resolve), { timeout: Infinity });
  const scripts = server.scripts[Symbol.asyncIterator]();
  expect((await scripts.next()).value).toContain('at once');
  api.requests[1].answer('second');
  expect((await scripts.next()).value).toContain('second');
  api.requests[0].answer('third');
  expect((await scripts.next()).value).toContain('third');
  expect([(await scripts.next()).done, (await scriptsOf(server)).length]).toEqual([true, 3]);
});

test('no value, key, URL or nonce can end its script, and each value arrives as it was', async () => {
  const text = fc.oneof(fc.constantFrom('$', '__proto__', '</script>', '<!--<script>', '\u2028"\\'), awkwardText());
  const values = fc.anything({ key: text, withBigInt: true, withDate: true, withMap: true, withSet: true });
  const url = '/item/1?q=</script><!--';
  await check(
    fc.asyncProperty(text, values, async (key, value) => {
      const server = await serve(url, itemWith({ [key]: deferred(async () => [value]) }), { nonce: '"><a&+/=' });
      const [script] = await scriptsOf(server);
      expect(script).toMatch(/^<script nonce="&#34;&#62;&#60;a&#38;\+\/=">[^<>&\u2028\u2029]*<\/script>$/);
      run(script);
      const client = await open(url, itemWith({ [key]: deferred(() => 'ran again') }), server.data);
      expect(await dataOf(client, 'Item')[key]).toEqual([value]);
    }),
    100,
  );
});

test('a prerenderer that has waited for the scripts renders the value with renderToString', async () => {
  const Item = () => use(useRouteData().tips);
  const resolve = { tips: deferred(cached(() => settle().then(() => 'the tips'))) };
  const server = await serve('/a', [page('a', Item, { resolve })]);
  await scriptsOf(server);
  expect(renderToString(createElement(RouterProvider, { router: server.router }))).toContain('the tips');
});

test('a promise that deferred did not make is refused', async () => {
  const loading = serve('/item/1', itemWith({ item: () => ({ tips: Promise.resolve() }) }));
  await expect(loading).rejects.toThrow('"item.tips" in the resolved data of "/item/:id" is an instance of Promise');
});

test('a failure is logged once to the console by default, even if it is early and nobody reads the scripts', async () => {
  const logged = vi.spyOn(console, 'error').mockImplementation(() => {});
  const error = new Error('password');
  const routes = itemWith({ tips: deferred(() => Promise.reject(error)), item: settle });
  const { status, errors, router } = await serve('/item/1', routes, { onError: undefined });
  await settle();
  expect([status, errors, logged.mock.calls, tipsOf(router).reason.message]).toEqual([200, [], [[error]], CONCEALED]);
});

test('a route that waits for the promise above it fails with the original in the log', async () => {
  const error = new Error('password');
  const child = page('', 'Child', { errorComponent: 'Failed', resolve: { all: ({ data }) => data.tips } });
  const routes = [page('a', 'A', { resolve: { tips: deferred(() => Promise.reject(error)) }, children: [child] })];
  expect(await serve('/a', routes)).toMatchObject({ status: 500, errors: [error] });
});

test('a router that was started before loadPage streams too', async () => {
  const router = createRouter({
    routes: itemWith({ tips: deferred(async () => 'x') }),
    history: requestHistory('/item/1'),
  });
  await router.start();
  expect(await scriptsOf(await loadPage(router))).toHaveLength(1);
});

test.for([{ nonce: 1 }, { timeout: -1 }, { timeout: '5' }, { timeout: NaN }, { onError: 'log' }])(
  'refuses the option %o',
  async (options) => {
    await expect(serve('/other', itemWith({}), options)).rejects.toMatchObject({ code: 'invalid-option' });
  },
);

describe.for([
  ['cached', cached],
  ['deferred and cached', (resolver, options) => deferred(cached(resolver, options))],
])('hydrated data that is %s', ([, wrap]) => {
  const valueOf = (router) => Promise.resolve(tipsOf(router));

  async function setUp(options, change = (data) => data) {
    const api = fakeApi();
    // The read after the wait reaches the client only with the value.
    const resolver = async (route) => (await settle(), `server ${route.params.id} ${route.queryParams.page}`);
    const server = await serve('/item/1?page=2', itemWith({ tips: wrap(resolver, options) }));
    const client = await open('/item/1?page=2', itemWith({ tips: wrap(api.resolver, options) }), change(server.data));
    for (const script of await scriptsOf(server)) run(change(script));
    await settle();
    return { api, client };
  }

  test('causes no request, and depends on what was read on the server', async () => {
    const { api, client } = await setUp();
    await client.navigateByUrl('/item/1?page=2&unread');
    expect([await valueOf(client), api.requests]).toEqual(['server 1 2', []]);
    await client.navigateByUrl('/item/1?page=3');
    expect(await valueOf(client)).toBe('1#1');
  });

  test('serves Back', async () => {
    const { api, client } = await setUp({ staleTime: 60_000 });
    await client.navigateByUrl('/other');
    client.history.go(-1);
    await settle();
    expect([await valueOf(client), api.requests]).toEqual(['server 1 2', []]);
  });

  test('is reached by invalidate, on the page and off it', async () => {
    const options = { staleTime: 60_000, tags: ({ params }) => [`item ${params.id}`] };
    const [shown, left] = [(await setUp(options)).client, (await setUp(options)).client];
    await left.navigateByUrl('/other');
    for (const client of [shown, left]) await invalidate(client, 'item 1');
    await left.navigateByUrl('/item/1?page=2');
    expect([await valueOf(shown), await valueOf(left)]).toEqual(['1#1', '1#1']);
  });

  test('depends on all if what was read is told in unknown words', async () => {
    const { api, client } = await setUp({}, (text) => text.replaceAll('queryParams', 'search'));
    expect(api.requests).toEqual([]);
    await client.navigateByUrl('/item/1?page=2&unread');
    expect(await valueOf(client)).toBe('1#1');
  });
});

test('the title of a route with cached and deferred data is that of the server', async () => {
  const tableOf = (title) => [page('a', 'A', { title, resolve: { tips: deferred(cached(settle)) } })];
  const server = await serve(
    '/a',
    tableOf(() => 'server'),
  );
  const client = await open(
    '/a',
    tableOf(() => 'client'),
    server.data,
  );
  (await scriptsOf(server)).forEach(run);
  await settle();
  expect(client.state.title).toBe('server');
});

test('a value that is on its way during an invalidation never shows', async () => {
  const there = heldApi();
  const server = await serve('/item/1', itemWith({ tips: deferred(cached(there.resolver)) }));
  const client = await open('/item/1', itemWith({ tips: deferred(cached(() => 'new')) }), server.data);
  const tips = tipsOf(client);
  const invalidating = invalidate(client);
  there.requests[0].answer('old');
  (await scriptsOf(server)).forEach(run);
  await invalidating;
  await settle();
  expect([await tips, await tipsOf(client)]).toEqual(['new', 'new']);
});

test.for([undefined, 'parallel'])('nested routes cause no second request, with the strategy %s', async (strategy) => {
  function tableOf(api) {
    const user = cached(api.resolver);
    const tips = deferred(api.resolver);
    const more = cached(async (route, state, tools) => [
      (await tools.parentData()).user,
      state.url,
      await api.resolver(route, state, tools),
    ]);
    return [
      page(':id', 'Shop', { resolve: { user, tips }, children: [page('', 'Item', { resolve: { user, more } })] }),
    ];
  }
  const [there, here] = [fakeApi(), fakeApi()];
  const server = await serve('/1', tableOf(there));
  const client = await open('/1', tableOf(here), server.data, { resolveStrategy: strategy });
  (await scriptsOf(server)).forEach(run);
  await settle();
  expect([there.requests.length, here.requests.length]).toEqual([3, 0]);
  expect(dataOf(client, 'Item').more).toEqual(['1#1', '/1', '1#3']);
});

test('page data of release 1.0 hydrates, also where a resolver has since been cached or deferred', async () => {
  const api = fakeApi();
  const { resolver } = api;
  const resolve = { item: cached(resolver), tips: deferred(cached(resolver)), stock: deferred(resolver) };
  const routes = [
    page('shop', 'Shop', {
      resolve: { user: resolver },
      children: [page(':id', 'Item', { title: () => 'client', resolve })],
    }),
  ];
  const data = readFileSync(new URL('fixtures/page-data-1.0.txt', import.meta.url), 'utf8');
  const client = await open('/shop/7?ref=mail', routes, data);
  await settle();
  expect(dataOf(client, 'Shop').user).toEqual({ name: 'Ada </script>', since: new Date(5) });
  const { item, tips, stock } = dataOf(client, 'Item');
  expect([item, tips.value, stock.value]).toEqual([new Map([['id', 7n]]), ['a', 'b'], 3]);
  expect([client.state.title, api.requests]).toEqual(['Item 7', []]);

  // It does not say what was read.
  await client.navigateByUrl('/shop/7');
  expect(api.requests).toHaveLength(2);
});

test('a client that does not defer the key, or cannot read that it is deferred, runs the resolver', async () => {
  const { data } = await serve('/item/1', itemWith({ tips: deferred(() => 'server') }));
  const { version, routes } = JSON.parse(data);
  expect([version, routes[0].data]).toEqual([1, {}]);
  const client = createRouter({ routes: itemWith({ tips: () => 'client' }), history: memoryHistory('/item/1') });
  expect([await hydrate(client, data), tipsOf(client)]).toEqual([false, 'client']);
});
