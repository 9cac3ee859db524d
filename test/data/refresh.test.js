// Stale data, invalidation and optimistic writes.

import { parseUrl, RedirectCommand } from 'espalier';
import { rootRouteOf } from 'espalier/binding';
import { cached, invalidate, refreshOf, setCached } from 'espalier/data';
import { describe, expect, test } from 'vitest';
import { liveRouteOf, pageOf } from '../support/outlets.js';
import { eventsOf, page, settle, stackOf } from '../support/router.js';
import { cachingRouter, dataOf, fakeApi, useClock } from './support.js';

const pass = useClock();

async function setUp({ route, cachedOptions, ...options } = {}) {
  const api = fakeApi();
  const item = cached(api.resolver, { tags: ({ params }) => ['items', `item ${params.id}`], ...cachedOptions });
  const gate = Promise.withResolvers();
  const routes = [
    page('item/:id', 'Item', { resolve: { item }, ...route }),
    page('slow/:id', 'Item', { resolve: { item, gate: () => gate.promise } }),
    page('other', 'Other'),
  ];
  const router = await cachingRouter('/item/1', routes, options);
  const visit = async (...urls) => {
    for (const url of urls) await router.navigateByUrl(url);
  };
  return { api, item, router, visit, open: gate.resolve, shown: () => dataOf(router, 'Item').item };
}

describe('stale data', () => {
  test('shows at once, and is replaced without a navigation', async () => {
    const { api, router, visit, shown } = await setUp({
      shouldReuseRoute: () => false,
      pendingComponent: 'Pending',
      pendingDelay: 0,
    });
    api.hold();
    await visit('/other', '/item/1');
    const [route, events, { state }] = [liveRouteOf(router, 'Item'), eventsOf(router), router];
    const seen = [];
    route.data.subscribe(({ item }) => seen.push(item));
    refreshOf(route).subscribe(({ isRefreshing }) => seen.push(isRefreshing));
    await new Promise((resolve) => setTimeout(resolve, 5));
    expect([pageOf(router), router.currentNavigation.value]).toEqual(['Item', null]);

    api.requests[1].answer();
    await settle();
    expect([seen, shown(), events]).toEqual([['1#1', true, '1#2', false], '1#2', []]);
    expect([liveRouteOf(router, 'Item') === route, state.root.firstChild.data.item]).toEqual([true, '1#1']);
    expect(stackOf(router)).toBe('/item/1 /other /item/1*');
  });

  test('is not fetched again within staleTime', async () => {
    const { api, visit } = await setUp({ cachedOptions: { staleTime: 1000 } });
    pass(999);
    await visit('/other', '/item/1');
    expect(api.requests).toHaveLength(1);
    pass(1);
    await visit('/other', '/item/1');
    expect(api.requests).toHaveLength(2);
  });

  test.for([new Error('down'), new RedirectCommand(parseUrl('/other'))])(
    'stays if its refresh ends in %s',
    async (error) => {
      const { api, router, visit, shown } = await setUp();
      api.hold();
      await visit('/other', '/item/1');
      api.requests[1].fail(error);
      await settle();
      await visit('/item/1?unread=1');
      expect([shown(), api.requests.length]).toEqual(['1#1', 2]);
      for (const route of [liveRouteOf(router, 'Item'), rootRouteOf(router)])
        expect(refreshOf(route).value).toEqual({ isRefreshing: false, error });
    },
  );

  test('keeps the identity of its equal parts', async () => {
    let name = 'b';
    const list = cached(() => [
      { id: 1, at: new Date(0) },
      { id: 2, name },
    ]);
    const router = await cachingRouter('/', [page('', 'List', { resolve: { list } })]);
    const before = dataOf(router, 'List');
    await invalidate(router);
    expect(dataOf(router, 'List')).toBe(before);
    name = 'c';
    await invalidate(router);
    const after = dataOf(router, 'List').list;
    expect([after[0] === before.list[0], after[1].name, before.list[1].name]).toEqual([true, 'c', 'b']);
  });

  test('may hold a cycle', async () => {
    function looped() {
      const node = { links: [] };
      node.links.push(node, node);
      return node;
    }
    const router = await cachingRouter('/', [page('', 'Graph', { resolve: { node: cached(looped) } })]);
    await invalidate(router);
    expect(dataOf(router, 'Graph').node.links[0].links).toHaveLength(2);
  });

  test('is not shown by reload(), which waits for the new', async () => {
    const { router, shown } = await setUp({ cachedOptions: { staleTime: Infinity } });
    await router.reload();
    expect(shown()).toBe('1#2');
  });
});

describe('invalidate', () => {
  test('fetches the page again in place, and drops the rest that has the tag', async () => {
    const { api, router, visit, shown } = await setUp({ cachedOptions: { staleTime: Infinity } });
    await visit('/item/2', '/item/3');
    await invalidate(router, 'item 1');
    expect(api.requests).toHaveLength(3);
    await visit('/item/2');
    expect(shown()).toBe('2#2');
    await visit('/item/1');
    expect(shown()).toBe('1#4');
    await invalidate(router, 'items');
    expect(shown()).toBe('1#5');
    await visit('/item/3');
    expect(shown()).toBe('3#6');
  });

  test('never shows a result that was on its way, and cancels no navigation', async () => {
    const { api, router, shown } = await setUp();
    api.hold();
    const going = router.navigateByUrl('/item/2');
    await settle();
    await invalidate(router, 'item 2');
    api.requests[1].answer();
    await settle();
    api.requests[2].answer();
    expect([await going, shown(), api.requests[1].signal.aborted]).toEqual([true, '2#3', true]);
  });

  test('reaches data that a slow navigation has already taken', async () => {
    const { router, open, shown } = await setUp();
    const going = router.navigateByUrl('/slow/2');
    await settle();
    await invalidate(router, 'item 2');
    open();
    expect([await going, shown()]).toEqual([true, '2#3']);
  });

  test('gives a hidden keepAlive view fresh data before it shows', async () => {
    const { router, visit } = await setUp({ route: { keepAlive: true } });
    const route = liveRouteOf(router, 'Item');
    await visit('/other');
    await invalidate(router);
    const seen = [];
    route.active.subscribe((isActive) => isActive && seen.push(route.data.value.item));
    await visit('/item/1');
    expect(seen).toEqual(['1#2']);
  });

  test('ends when a fetch fails, and the next one tries again', async () => {
    const { api, router, shown } = await setUp();
    api.hold();
    const first = invalidate(router);
    api.requests[1].fail(new Error('down'));
    await first;
    const second = invalidate(router);
    api.requests[2].answer();
    await second;
    expect([shown(), refreshOf(rootRouteOf(router)).value.error]).toEqual(['1#3', undefined]);
  });
});

describe('setCached', () => {
  test('shows at once, and an older answer does not undo it', async () => {
    const { api, item, router, visit, shown } = await setUp();
    api.hold();
    await visit('/other', '/item/1');
    setCached(router, item, (old) => `${old}, renamed`);
    expect(shown()).toBe('1#1, renamed');
    api.requests[1].answer();
    await settle();
    expect([shown(), api.requests.length]).toEqual(['1#1, renamed', 2]);
  });

  test('writes only to the page, unless it is given a tag', async () => {
    const { item, router, visit, shown } = await setUp({ cachedOptions: { staleTime: Infinity } });
    await visit('/item/2', '/item/3');
    setCached(router, item, 'on the page');
    setCached(router, item, 'by tag', 'item 2');
    const seen = [shown()];
    for (const id of [1, 2, 3]) seen.push(await visit(`/item/${id}`).then(shown));
    expect(seen).toEqual(['on the page', '1#1', 'by tag', 'on the page']);
  });
});

describe('the cache', () => {
  test('keeps neither failures nor redirects', async () => {
    const answers = [new RedirectCommand(parseUrl('/other')), Promise.reject(new Error('down')), 'fine'];
    answers[1].catch(() => {});
    const routes = [
      page('a', 'A', { resolve: { a: cached(() => answers.shift(), { staleTime: Infinity }) } }),
      page('other', 'Other'),
    ];
    const router = await cachingRouter('/a', routes);
    expect(router.url).toBe('/other');
    await expect(router.navigateByUrl('/a')).rejects.toThrow('down');
    await router.navigateByUrl('/a');
    expect(dataOf(router, 'A').a).toBe('fine');
  });

  test('belongs to one router', async () => {
    const routes = [
      page('', 'Me', { resolve: { me: cached((route, state, { context }) => context.user, { staleTime: Infinity }) } }),
    ];
    const routers = await Promise.all(['ann', 'bo'].map((user) => cachingRouter('/', routes, { context: { user } })));
    expect(routers.map((router) => dataOf(router, 'Me').me)).toEqual(['ann', 'bo']);
  });

  test('aborts a load that nobody waits for any more, and every load on dispose()', async () => {
    const { api, router, visit } = await setUp();
    api.hold();
    void router.navigateByUrl('/item/2');
    await settle();
    await visit('/other', '/item/1');
    expect(api.requests.map(({ signal }) => signal.aborted)).toEqual([false, true, false]);
    router.dispose();
    await settle();
    expect(api.requests.map(({ signal }) => signal.aborted)).toEqual([false, true, true]);
  });

  test('is bounded by count and by age', async () => {
    const { visit, shown } = await setUp({ cache: { maxEntries: 2, maxAge: 1000 } });
    await visit('/item/2', '/item/3', '/item/1');
    expect(shown()).toBe('1#4');
    pass(1001);
    await visit('/item/3');
    expect(shown()).toBe('3#5');
  });

  test('with room for nothing, it still serves the page', async () => {
    const { api, router, shown } = await setUp({ cache: { maxEntries: 0 } });
    await invalidate(router);
    expect([shown(), api.requests.length]).toEqual(['1#2', 2]);
  });
});
