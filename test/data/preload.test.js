import { parseUrl } from 'espalier';
import { cached, deferred } from 'espalier/data';
import { expect, test, vi } from 'vitest';
import { page, settle } from '../support/router.js';
import { cachingRouter, dataOf, fakeApi, useClock } from './support.js';

const pass = useClock();

async function setUp(keys, wrap = (resolver) => resolver) {
  const api = fakeApi();
  const item = page('item/:id', 'Item', { ...keys, resolve: { item: wrap(cached(api.resolver)), ...keys?.resolve } });
  const router = await cachingRouter('/', [page('', 'Home'), item]);
  return {
    api,
    router,
    preload: (url) => router.preload(url, { data: true }),
    shown: () => dataOf(router, 'Item').item,
  };
}

test('it runs the cached resolvers, and no others', async () => {
  const plain = vi.fn(() => 'plain');
  const { api, router, preload } = await setUp({ title: plain, resolve: { plain, later: deferred(plain) } });
  await router.preload('/item/1');
  expect(api.requests).toHaveLength(0);
  await preload('/item/1');
  expect([api.requests.length, plain.mock.calls.length, router.url]).toEqual([1, 0, '/']);
});

test('a click takes a result of up to 30 s with no second request, once', async () => {
  const { api, router, preload, shown } = await setUp();
  await preload('/item/1');
  pass(30_000);
  await preload('/item/1');
  await router.navigateByUrl('/item/1');
  expect([shown(), api.requests.length]).toEqual(['1#1', 1]);
  for (const url of ['/', '/item/1']) await router.navigateByUrl(url);
  expect(api.requests).toHaveLength(2);
});

test('an older result shows, and is refreshed', async () => {
  const { router, preload, shown } = await setUp();
  await preload('/item/1');
  pass(30_001);
  await router.navigateByUrl('/item/1');
  await settle();
  expect(shown()).toBe('1#2');
});

test('a click joins the load under way, also after a first click was superseded', async () => {
  const { api, router, preload, shown } = await setUp();
  api.hold();
  void preload('/item/1');
  await settle();
  void router.navigateByUrl('/item/1');
  await settle();
  const going = router.navigateByUrl('/item/1?unread=1');
  await settle();
  api.requests[0].answer();
  expect([await going, shown(), api.requests.length]).toEqual([true, '1#1', 1]);
});

test('a click does not take a joined load that goes on to read something else', async () => {
  const gate = Promise.withResolvers();
  const list = cached(async ({ params, queryParams }) => `${params.id}${await gate.promise}${queryParams.page}`);
  const router = await cachingRouter('/', [page('', 'Home'), page(':id', 'List', { resolve: { list } })]);
  void router.preload('/a?page=1', { data: true });
  await settle();
  const going = router.navigateByUrl('/a?page=2');
  await settle();
  gate.resolve('/');
  await going;
  expect(dataOf(router, 'List').list).toBe('a/2');
});

test.for([
  ['refuses', () => false],
  ['redirects', () => parseUrl('/')],
  ['navigates and refuses', async (route, state, { router }) => (await settle(), await router.navigateByUrl('/?went'))],
])('nothing is loaded behind a guard that %s', async ([, guard]) => {
  const loadComponent = vi.fn(() => 'Item');
  const { api, router, preload } = await setUp({ canActivate: [guard], component: undefined, loadComponent });
  await preload('/item/1');
  expect([api.requests.length, loadComponent.mock.calls.length, router.url]).toEqual([0, 0, '/']);
});

test('a child that needs the result of a plain resolver waits for the click, unless that parent already shows', async () => {
  const api = fakeApi(({ data, params }) => `${data.org}/${params.id}`);
  const free = fakeApi();
  const child = page(':id', 'Item', { resolve: { item: cached(api.resolver), free: cached(free.resolver) } });
  const router = await cachingRouter('/', [
    page('', 'Home'),
    page('org', 'Org', { resolve: { org: () => 'acme' }, children: [child] }),
  ]);
  await router.preload('/org/1', { data: true });
  expect([api.requests.length, free.requests.length]).toEqual([0, 1]);
  await router.navigateByUrl('/org/1');
  await router.preload('/org/2', { data: true });
  expect(api.requests.map(({ what }) => what)).toEqual(['acme/1', 'acme/2']);
});

test('a failure is silent, and the click tries again', async () => {
  const { api, router, preload, shown } = await setUp();
  api.hold();
  const preloading = preload('/item/1');
  await settle();
  api.requests[0].fail(new Error('down'));
  await preloading;
  const going = router.navigateByUrl('/item/1');
  await settle();
  api.requests[1].answer();
  expect([await going, shown()]).toEqual([true, '1#2']);
});

test.for([
  ['', undefined],
  ['deferred ', deferred],
])('a sweep over 200 %slinks requests the first few and the last', async ([, wrap]) => {
  const { api, preload } = await setUp({}, wrap);
  api.hold();
  for (let id = 1; id <= 200; id++) {
    void preload(`/item/${id}`);
    await settle();
  }
  for (const { answer } of api.requests) answer();
  await settle();
  expect(api.requests.map(({ what }) => what)).toEqual(['1', '2', '3', '4', '200']);
});
