// What `useQueryState` and `queryStateOf` share. test/browsers/query-state.test.js has the typing.

import { carryQueryParams, createRouter, memoryHistory, omitQueryDefaults, outletsInQuery } from 'espalier';
import { linkOf, rootRouteOf, viewsOf } from 'espalier/binding';
import { cached, dataCache } from 'espalier/data';
import { queryStateOf } from 'espalier/dom';
import * as react from 'espalier/react';
import * as vue from 'espalier/vue';
import { createElement } from 'react';
import { renderToString } from 'react-dom/server';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { createSSRApp, h, watch } from 'vue';
import { renderToString as renderVue } from 'vue/server-renderer';
import { z } from 'zod';
import { page, routerAt, settle, stackOf } from '../support/router.js';

beforeEach(() => void vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] }));
afterEach(() => {
  vi.useRealTimers();
  vi.restoreAllMocks();
});

const after = (ms, value) => new Promise((resolve) => setTimeout(resolve, ms, value));
const pass = (ms = 1000) => vi.advanceTimersByTimeAsync(ms).then(settle);
const anchor = { getAttribute: () => null, hasAttribute: () => false, ownerDocument: { querySelector: () => null } };
const click = (link) => link.follow({ button: 0, preventDefault() {} }, anchor);
const always = { runGuardsAndResolvers: 'always' };
const slow = { ...always, resolve: { list: () => after(100) } };
const parseQuery = z.object({
  q: z.string().trim().default(''),
  page: z.coerce.number().default(1),
  tags: z.array(z.string()).default([]),
});

/** Shows `url` after /other, and gives the query state of the page's view. */
async function open(url, items, { options, ...routerOptions } = {}) {
  const routes = [
    page('items', 'items', items),
    page('items/:id', 'item', items),
    page('other', 'other'),
    page('slow', 'slow', slow),
    page('locked', 'locked', { canActivate: [() => after(100, false)] }),
    page('help', 'help', { outlet: 'side' }),
  ];
  const router = await routerAt('/other', routes, routerOptions);
  await Promise.all([router.navigateByUrl(url, { state: { from: 'menu' } }), pass()]);
  const root = rootRouteOf(router);
  const [{ route }] = viewsOf(root).value;
  const [query, setQuery] = queryStateOf(route, options);
  return { router, root, route, query, setQuery };
}

describe('the value', () => {
  test('is the raw query where nothing parses', async () => {
    const { query, setQuery } = await open('/items?a=1&b=2&b=3');
    expect(query.value).toEqual({ a: '1', b: ['2', '3'] });
    setQuery({ a: null, b: undefined, c: 4, ['__proto__']: 'x' });
    expect(Object.entries(query.value)).toEqual([
      ['c', '4'],
      ['__proto__', 'x'],
    ]);
  });

  test('is parsed at once, with defaults for what is removed, and keeps its identity through the commit', async () => {
    const { router, query, setQuery } = await open('/items?page=3&tags=a', { parseQuery, ...slow });
    const seen = [];
    query.subscribe((value) => seen.push(value));
    setQuery({ q: ' pear ', page: null });
    expect(query.value).toEqual({ q: 'pear', page: 1, tags: ['a'] });
    await pass();
    expect([router.url, seen.length]).toEqual(['/items?tags=a&q=%20pear%20', 2]);
    expect(seen[1].tags).toBe(seen[0].tags);
  });

  test('is shared by every view of the router', async () => {
    const { root, query, setQuery, router } = await open('/items', { parseQuery, ...slow });
    const [outside, setOutside] = queryStateOf(root);
    setQuery({ page: 2 });
    setOutside({ q: 'a' });
    expect([outside.value, query.value]).toEqual([
      { page: '2', q: 'a' },
      { page: 2, q: 'a', tags: [] },
    ]);
    await pass();
    expect(router.url).toBe('/items?page=2&q=a');
  });
});

describe('a write', () => {
  test('replaces the entry, and keeps the fragment, the outlets and the state', async () => {
    const { router, setQuery } = await open('/items(side:help)?a=1#top');
    setQuery({ q: 'x' });
    await pass();
    expect(router.history.entry.state).toEqual({ from: 'menu' });
    expect(stackOf(router)).toBe('/other /items(side:help)?a=1&q=x#top*');
  });

  test('by a function builds on the draft, and leaves out what it only hands back', async () => {
    const { router, setQuery } = await open('/items', { parseQuery });
    for (const _ of [1, 2]) setQuery((old) => ({ ...old, page: old.page + 1 }));
    await pass();
    expect(router.url).toBe('/items?page=3');
  });

  test('pushes if the hook or the call says so, also where a later write takes its place', async () => {
    const { router, setQuery } = await open('/items', slow, { options: { push: true } });
    setQuery({ a: 1 });
    await pass();
    setQuery({ a: 2 }, { push: false });
    await pass();
    setQuery({ a: 3 });
    await pass(50);
    setQuery({ a: 4 }, { push: false });
    await pass();
    expect(stackOf(router)).toBe('/other /items /items?a=2 /items?a=4*');
  });

  test('waits for a pause, and goes at once with one that does not wait', async () => {
    const { router, query, setQuery } = await open('/items', {}, { options: { debounce: 100 } });
    for (const q of ['a', 'ab']) {
      setQuery({ q });
      await pass(99);
    }
    expect([router.url, query.value]).toEqual(['/items', { q: 'ab' }]);
    await pass(1);
    expect(router.url).toBe('/items?q=ab');
    setQuery({ q: 'abc' });
    setQuery({}, { debounce: 0 });
    await settle();
    expect(router.url).toBe('/items?q=abc');
  });

  test.for([true, false])('that ends late with %s leaves newer typing alone', async (verdict) => {
    const canActivate = [({ queryParams }) => after(100, queryParams.q !== 'a' || verdict)];
    const { router, query, setQuery } = await open('/items', { ...always, canActivate });
    setQuery({ q: 'a' });
    await pass(50);
    setQuery({ q: 'ab' }, { debounce: 200 });
    await pass(100);
    expect([router.url, query.value]).toEqual([verdict ? '/items?q=a' : '/items', { q: 'ab' }]);
    await pass();
    expect(router.url).toBe('/items?q=ab');
  });

  test('back to the value that shows cancels the one under way', async () => {
    const { router, query, setQuery } = await open('/items?q=a', slow);
    setQuery({ q: 'ab' });
    await pass(50);
    setQuery({ q: 'a' });
    await pass();
    expect([router.url, query.value]).toEqual(['/items?q=a', { q: 'a' }]);
  });

  test('of a value that no URL can hold throws, and changes nothing', async () => {
    const { query, setQuery } = await open('/items');
    expect(() => setQuery({ a: 1, b: {} })).toThrow('invalid-value');
    expect(query.value).toEqual({});
  });

  test('runs a cached resolver that reads the key, with no pending view', async () => {
    const load = vi.fn(({ query }) => after(500, query.q));
    const items = { parseQuery, resolve: { list: cached(load, { staleTime: Infinity }) }, pendingComponent: 'wait' };
    const { root, route, setQuery } = await open('/items', items, { plugins: [dataCache()] });
    setQuery({ q: 'a' });
    await pass(400);
    expect(root.core.pending.coversIn(root)).toBeUndefined();
    await pass();
    setQuery({ page: 2 });
    await pass();
    expect([route.data.value.list, load.mock.calls.length]).toEqual(['a', 2]);
  });

  test('goes through the plug-ins that shape the URL', async () => {
    const plugins = [omitQueryDefaults(), carryQueryParams(['lang']), outletsInQuery(['side'])];
    const { router, query, setQuery } = await open('/items?page=2&lang=de&side=help', { parseQuery }, { plugins });
    setQuery({ page: 1, q: 'a' });
    await pass();
    expect([router.url, query.value]).toEqual(['/items?lang=de&q=a&side=help', { q: 'a', page: 1, tags: [] }]);
    setQuery({ q: '', lang: null });
    await pass();
    expect([router.url, query.value.q]).toEqual(['/items?side=help', '']);
  });

  test('made while the first page loads lands on that page', async () => {
    const router = createRouter({ routes: [page('items', 'items', slow)], history: memoryHistory('/items?a=1') });
    void router.start();
    queryStateOf(rootRouteOf(router))[1]({ b: 2 });
    await pass();
    expect(router.url).toBe('/items?a=1&b=2');
  });
});

describe('rolls back', () => {
  const fail = () => Promise.reject(new Error('down'));
  test.for([
    ['a refusal', () => after(10, false), '/items?q=old', 0],
    ['a failure, which is logged', fail, '/items?q=old', 1],
    ['a redirect to another value', (router) => router.parseUrl('/items?q=fixed'), '/items?q=fixed', 0],
    [
      'a guard that opens a panel each time',
      (router) => after(10).then(() => (void router.navigateByUrl('/items(side:help)?q=old'), false)),
      '/items(side:help)?q=old',
      0,
    ],
  ])('on %s', async ([, answer, url, errors]) => {
    const logged = vi.spyOn(console, 'error').mockImplementation(() => {});
    const canActivate = [({ queryParams }, _, { router }) => queryParams.q !== 'bad' || answer(router)];
    const { router, query, setQuery } = await open('/items?q=old', { ...always, canActivate });
    setQuery({ q: 'bad' });
    expect(query.value.q).toBe('bad');
    await pass();
    expect([router.url, query.value.q, logged.mock.calls.length]).toEqual([url, url.split('=')[1], errors]);
  });

  test('after one more attempt, where a guard answers with a link of its own', async () => {
    const guard = vi.fn(async (router) => {
      await after(10);
      click(linkOf(rootRouteOf(router), { outlets: { side: 'help' } }));
      return false;
    });
    const canActivate = [({ queryParams }, _, { router }) => !queryParams.q || guard(router)];
    const { router, query, setQuery } = await open('/items', { ...always, canActivate });
    setQuery({ q: 'bad' });
    await pass();
    expect([router.url, query.value, guard.mock.calls.length]).toEqual(['/items(side:help)', {}, 2]);
  });
});

describe.each([
  ['waits', { debounce: 50 }],
  ['is under way', {}],
])('a write that %s', (_, options) => {
  async function typeAt(url, items = slow) {
    const opened = await open(url, items, { options });
    opened.setQuery({ q: 'typed' });
    await pass(10);
    return opened;
  }

  test.for(['/other', '/slow', '/items/2', '/items/1?page=2', '/items/1'])('gives way to a link to %s', async (url) => {
    const { router, root } = await typeAt('/items/1');
    const seen = [];
    queryStateOf(root)[0].subscribe((value) => seen.push([router.url, value.q]));
    void router.navigateByUrl(url);
    await pass();
    expect([router.url, ...seen.slice(1)]).toEqual([url, [url, undefined]]);
  });

  test('gives way to Back, also within the page', async () => {
    const { router, query, setQuery } = await open('/items?q=first', slow, { options });
    setQuery({ page: 2 }, { push: true });
    await pass();
    setQuery({ q: 'typed' });
    await pass(10);
    router.history.back();
    await pass();
    expect([query.value, stackOf(router)]).toEqual([{ q: 'first' }, '/other /items?q=first* /items?q=first&page=2']);
  });

  test('does not come back with a view that was kept alive', async () => {
    const { router, query, setQuery } = await typeAt('/items', { ...slow, keepAlive: true });
    await router.navigateByUrl('/other');
    setQuery({ q: 'from the hidden view' });
    await pass();
    expect([router.url, query.value]).toEqual(['/other', {}]);
    router.history.back();
    await pass();
    expect([router.url, query.value]).toEqual(['/items', {}]);
  });

  test('lands if leaving is refused', async () => {
    const { router } = await typeAt('/items');
    void router.navigateByUrl('/locked');
    await pass();
    expect(router.url).toBe('/items?q=typed');
  });

  test.for([
    [{ outlets: { side: 'help' } }, '/items(side:help)?q=typed'],
    [{ queryParams: { page: 2 } }, '/items?page=2&q=typed'],
    [{ queryParams: { q: 'chosen' } }, '/items?q=chosen'],
  ])('and a link to %j come to %s', async ([target, url]) => {
    const { router, root, query } = await typeAt('/items');
    void root.core.navigateFromShown(target, {});
    await pass();
    expect([router.url, query.value.q]).toEqual([url, url.split('q=')[1]]);
  });

  test('outlasts a reload', async () => {
    const { router } = await typeAt('/items');
    void router.reload();
    await pass();
    expect(router.url).toBe('/items?q=typed');
  });
});

test.for([
  ['/slow', '/slow'],
  ['/items?page=2', '/items?page=2&q=late'],
])('a write during a slow navigation to %s does not cancel it', async ([target, url]) => {
  const { router, query, setQuery } = await open('/items', slow);
  const result = router.navigateByUrl(target);
  await pass(10);
  setQuery({ q: 'late' });
  expect(query.value).toEqual({ q: 'late' });
  await pass();
  expect([await result, router.url]).toEqual([true, url]);
});

test('typing survives an app that resets the page on each change', async () => {
  const { router, query, setQuery } = await open('/items?page=3', slow);
  let last;
  query.subscribe(({ q }) => {
    if (q !== last) queueMicrotask(() => router.navigate({ queryParams: { page: null } }));
    last = q;
  });
  for (const letter of 'pear') {
    setQuery(({ q = '' }) => ({ q: q + letter }));
    await pass(70);
  }
  await pass();
  expect(router.url).toBe('/items?q=pear');
});

test("a view's subscription ends with the view", async () => {
  const { router, root, query } = await open('/items');
  const listener = vi.fn();
  query.subscribe(listener);
  await router.navigateByUrl('/other');
  queryStateOf(root)[1]({ q: 'x' });
  await pass();
  expect(listener).toHaveBeenCalledOnce();
});

describe('on a server', () => {
  const routerWith = (component) => routerAt('/items?page=2', [page('items', component, { parseQuery })]);

  test('React renders the query', async () => {
    const router = await routerWith(() => `page ${react.useQueryState('/items')[0].page + 1}`);
    expect(renderToString(createElement(react.RouterProvider, { router }))).toContain('page 3');
  });

  test('Vue renders the query', async () => {
    const setup = () => {
      const [query] = vue.useQueryState('/items');
      return () => h('p', `page ${query.value.page + 1}`);
    };
    const app = createSSRApp(vue.Outlet).use(vue.EspalierPlugin, await routerWith({ setup }));
    expect(await renderVue(app)).toContain('page 3');
  });
});

test('in Vue a key can be assigned, deleted and watched', async () => {
  const { router } = await open('/items?a=1');
  const app = createSSRApp(vue.Outlet).use(vue.EspalierPlugin, router);
  const [query] = app.runWithContext(() => vue.useQueryState({ push: true }));
  const changes = [];
  watch(query, (next, old) => changes.push([{ ...old }, { ...next }]), { flush: 'sync' });
  query.value.b = 2;
  delete query.value.a;
  await pass();
  expect(changes).toEqual([
    [{ a: '1' }, { a: '1', b: '2' }],
    [{ a: '1', b: '2' }, { b: '2' }],
  ]);
  expect(stackOf(router)).toBe('/other /items?a=1 /items?b=2*');
});
