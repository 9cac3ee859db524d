// The cache together with the router's other features.

import { createRouter, memoryHistory, notFound } from 'espalier';
import { rootRouteOf } from 'espalier/binding';
import { cached, dataCache, deferred, invalidate, refreshOf, setCached } from 'espalier/data';
import { describe, expect, test, vi } from 'vitest';
import { liveRouteOf, pageOf } from '../support/outlets.js';
import { flatten, page, settle } from '../support/router.js';
import { cachingRouter, dataOf, fakeApi } from './support.js';

const home = page('', 'Home');
const itemsShown = (router) => flatten(router.state.root).flatMap(({ data }) => data.item ?? []);

describe('while a plug-in holds the commit', () => {
  async function setUp(resolver) {
    const item = cached(resolver);
    const shown = [];
    let commit;
    const holding = (router) => ({
      aroundCommit: (proceed, { url }) => (url === '/' ? proceed() : void (commit = proceed)),
      onCommit: () => void shown.push(...itemsShown(router)),
    });
    const routes = [home, page('item/:id', 'Item', { resolve: { item } }), page('**', 'No')];
    const router = await cachingRouter('/', routes, { plugins: [dataCache(), holding] });
    const navigation = router.navigateByUrl('/item/1');
    await settle();
    return { router, navigation, shown, commit };
  }

  test('what is invalidated never shows', async () => {
    const { router, navigation, shown, commit } = await setUp(fakeApi().resolver);
    await invalidate(router);
    commit();
    expect([await navigation, shown]).toEqual([true, ['1#2']]);
  });

  test('a record may go missing', async () => {
    const answers = ['there', notFound()];
    const { router, navigation, commit } = await setUp(() => answers.shift());
    await invalidate(router);
    commit();
    expect([await navigation, pageOf(router)]).toEqual([true, 'No']);
  });

  test('a commit that comes too late fetches nothing', async () => {
    const api = fakeApi();
    const { router, navigation, commit } = await setUp(api.resolver);
    await invalidate(router);
    await router.navigateByUrl('/');
    commit();
    await settle();
    expect([await navigation, api.requests.length]).toEqual([false, 1]);
  });
});

describe.for([
  ['params', ({ params }) => params.id],
  ['url', ({ url }) => url[0].path],
])('a route that shows twice, and whose resolver reads %s', ([, resolver]) => {
  test('has its own data in each outlet', async () => {
    const children = [page(':id', 'Item', { resolve: { item: cached(resolver) } })];
    const router = await cachingRouter('/a/1(side:b/2)', [
      page('a', 'A', { children }),
      page('b', 'B', { outlet: 'side', children }),
    ]);
    expect(itemsShown(router)).toEqual(['1', '2']);
  });

  test('has its own data at each depth', async () => {
    const folder = page(':id', 'Folder', { resolve: { item: cached(resolver) }, loadChildren: () => [folder] });
    expect(itemsShown(await cachingRouter('/1/2', [folder]))).toEqual(['1', '2']);
  });
});

describe('invalidate', () => {
  test('does not start a preload again, as its guards may no longer allow it', async () => {
    const api = fakeApi();
    const router = await cachingRouter('/', [home, page(':id', 'Item', { resolve: { item: cached(api.resolver) } })]);
    api.hold();
    const preload = router.preload('/1', { data: true });
    await settle();
    await invalidate(router);
    await settle();
    expect(api.requests.map(({ signal }) => signal.aborted)).toEqual([true]);
    await preload;
  });

  test('does not start the refresh of a page that has been left again', async () => {
    const api = fakeApi();
    const router = await cachingRouter('/1', [home, page(':id', 'Item', { resolve: { item: cached(api.resolver) } })]);
    api.hold();
    for (const url of ['/', '/1', '/']) await router.navigateByUrl(url);
    await invalidate(router);
    await settle();
    expect(api.requests.map(({ signal }) => signal.aborted)).toEqual([false, true]);
  });

  test('knows the tags of the route that shows a result, though another has fetched it', async () => {
    const item = cached(fakeApi(() => 'all').resolver, { tags: ({ params }) => [params.id] });
    const router = await cachingRouter('/1', [page(':id', 'Item', { resolve: { item } })]);
    await router.navigateByUrl('/2');
    await invalidate(router, '2');
    expect(itemsShown(router)).toEqual(['all#2']);
  });

  test('during the first navigation reaches the title', async () => {
    const gate = Promise.withResolvers();
    const title = async (route, state, { ownData }) => (await ownData()).item;
    const routes = [
      page(':id', 'Item', { title, resolve: { item: cached(fakeApi().resolver), gate: () => gate.promise } }),
    ];
    const router = createRouter({ routes, history: memoryHistory('/1'), plugins: [dataCache()] });
    const started = router.start();
    await settle();
    await invalidate(router);
    gate.resolve();
    await started;
    expect(router.state.title).toBe('1#2');
  });

  test.for([
    ['an event', (router, listener) => router.events.subscribe(({ type }) => type === 'ActivationEnd' && listener())],
    [
      'the data',
      (router, listener) => liveRouteOf(router, 'Item').data.subscribe(({ item }) => item === '2#2' && listener()),
    ],
  ])('works inside a listener to %s', async ([, listen]) => {
    const item = cached(fakeApi().resolver);
    const router = await cachingRouter('/1', [page(':id', 'Item', { resolve: { item } })]);
    let invalidated;
    listen(router, () => (invalidated ??= invalidate(router)));
    await router.navigateByUrl('/2');
    await invalidated;
    expect(itemsShown(router)).toEqual(['2#3']);
  });
});

describe("a child that reads its parent's data", () => {
  async function setUp() {
    const [org, item] = [fakeApi(() => 'org'), fakeApi(({ data }) => data.org)];
    const children = [page('', 'Item', { resolve: { item: cached(item.resolver, { tags: ['item'] }) } })];
    const resolve = { org: cached(org.resolver, { tags: ['org'] }) };
    return { org, item, router: await cachingRouter('/', [page('', 'Org', { resolve, children })]) };
  }

  test("is waited for by invalidate, also behind the parent's refresh", async () => {
    const { org, router } = await setUp();
    org.hold();
    void invalidate(router, 'org');
    const seen = invalidate(router, 'item').then(() => itemsShown(router));
    await settle();
    org.requests[1].answer();
    expect(await seen).toEqual(['org#2#2']);
  });

  test('follows it again after a refresh has failed', async () => {
    const { item, router } = await setUp();
    item.hold();
    const failing = invalidate(router, 'item');
    item.requests[1].fail(new Error('down'));
    await failing;
    void invalidate(router, 'org');
    await settle();
    item.requests[2].answer();
    await settle();
    expect([itemsShown(router), refreshOf(rootRouteOf(router)).value.error]).toEqual([['org#2#3'], undefined]);
  });
});

test('reload() sends one request for a result that two routes share', async () => {
  const api = fakeApi();
  const resolve = { item: cached(api.resolver) };
  const router = await cachingRouter('/1', [page(':id', 'A', { resolve, children: [page('', 'B', { resolve })] })]);
  await router.reload();
  expect([itemsShown(router), api.requests.length]).toEqual([['1#2', '1#2'], 2]);
});

test('a kept result that looks like an Observable is still data', async () => {
  const store = { subscribe: vi.fn((observer) => observer.next('unwrapped')) };
  const router = await cachingRouter('/', [page('', 'Item', { resolve: { item: cached(async () => store) } })]);
  await router.navigateByUrl('/?q=1');
  expect([dataOf(router, 'Item').item, store.subscribe.mock.calls]).toEqual([store, []]);
});

test("called by the app's own resolver, a cached one gives a promise for a fresh result too", async () => {
  const inner = cached(fakeApi().resolver, { staleTime: Infinity });
  const item = (...args) => inner(...args).then((text) => `<${text}>`);
  const router = await cachingRouter('/1', [home, page(':id', 'Item', { resolve: { item } })]);
  for (const url of ['/', '/1']) await router.navigateByUrl(url);
  expect(itemsShown(router)).toEqual(['<1#1>']);
});

test('a cached resolver may call a deferred one', async () => {
  const inner = deferred(async () => 'late');
  const router = await cachingRouter('/', [
    page('', 'Item', { resolve: { item: cached((...args) => inner(...args)) } }),
  ]);
  expect(await dataOf(router, 'Item').item).toBe('late');
});

test('a resolver may write to the cache before its first await', async () => {
  const count = cached(() => 0);
  const api = fakeApi();
  const item = cached(
    (route, state, tools) => (setCached(tools.router, count, (old) => old + 1), api.resolver(route, state, tools)),
    { tags: ['item'] },
  );
  const router = await cachingRouter('/1', [page(':id', 'Item', { resolve: { count, item } })]);
  const before = dataOf(router, 'Item').count;
  await invalidate(router, 'item');
  expect(dataOf(router, 'Item')).toEqual({ count: before + 1, item: '1#2' });
});

test.for([() => 'items', () => undefined, async () => ['items']])(
  'a tags function must give an array',
  async (tags) => {
    const router = await cachingRouter('/', [home, page('a', 'A', { resolve: { a: cached(() => 1, { tags }) } })]);
    await expect(router.navigateByUrl('/a')).rejects.toThrow(/`tags` must be .* returns an array/);
  },
);
