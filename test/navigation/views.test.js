import { createRouter, memoryHistory } from 'espalier';
import { firstValueFrom, from } from 'rxjs';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { liveRouteOf, pageOf } from '../support/outlets.js';
import { page, routerAt } from '../support/router.js';

const later = (ms, value) => new Promise((resolve) => setTimeout(resolve, ms, value));
const fail = () => Promise.reject(new Error('offline'));

function valuesOf(store) {
  const values = [];
  store.subscribe((value) => values.push(value));
  return values;
}

describe('a live route', () => {
  const routes = [page('products/:category?', 'Products'), page('other', 'Other')];

  test('outlives param changes, and tells only of what changed', async () => {
    const router = await routerAt('/products', routes);
    const route = liveRouteOf(router, 'Products');
    const seen = ['params', 'queryParams', 'fragment', 'data'].map((key) => valuesOf(route[key]));
    for (const url of ['/products/hats', '/products/hats?s=a&s=b', '/products/shoes?s=b&s=a#f', '/other?x=1']) {
      await router.navigateByUrl(url);
    }
    expect(seen).toEqual([
      [{}, { category: 'hats' }, { category: 'shoes' }],
      [{}, { s: ['a', 'b'] }, { s: ['b', 'a'] }],
      [null, 'f'],
      [{}],
    ]);
  });

  test('changes all at once', async () => {
    const router = await routerAt('/products/hats?q=1', routes);
    const route = liveRouteOf(router, 'Products');
    const seen = [];
    route.params.subscribe(({ category }) =>
      seen.push([category, route.queryParams.value.q, route.snapshot.url.join('/'), router.url]),
    );
    await router.navigateByUrl('/products/shoes?q=2');
    expect(seen[1]).toEqual(['shoes', '2', 'products/shoes', '/products/shoes?q=2']);
  });

  test("works with RxJS's from(), and stops on unsubscribe", async () => {
    const router = await routerAt('/products/hats', routes);
    const { params } = liveRouteOf(router, 'Products');
    expect(await firstValueFrom(from(params))).toEqual({ category: 'hats' });
    const listener = vi.fn();
    from(params).subscribe(listener).unsubscribe();
    await router.navigateByUrl('/products');
    expect(listener).toHaveBeenCalledOnce();
  });

  test('has snapshots that later navigations leave alone', async () => {
    const router = await routerAt('/products/hats', routes);
    const { snapshot } = liveRouteOf(router, 'Products');
    await router.navigateByUrl('/products/shoes');
    expect(snapshot.params).toEqual({ category: 'hats' });
    expect(() => (snapshot.params.category = 'x')).toThrow(TypeError);
  });
});

test('a route with no component shows its children in the outlets around it', async () => {
  const router = await routerAt('/a/(b//side:c/d)', [
    { path: 'a', children: [page('b', 'B'), { path: 'c', outlet: 'side', children: [page('d', 'D')] }] },
  ]);
  expect(pageOf(router)).toBe('B side:D');
});

describe('reuse', () => {
  async function isKept(router, url) {
    const before = liveRouteOf(router, 'View');
    await router.navigateByUrl(url);
    return liveRouteOf(router, 'View') === before;
  }
  const routes = [page('new', 'View'), page(':id', 'View')];

  test('the hook lets two routes share a view, or a param change rebuild it', async () => {
    expect(await isKept(await routerAt('/new', routes), '/1')).toBe(false);
    expect(await isKept(await routerAt('/new', routes, { shouldReuseRoute: () => true }), '/1')).toBe(true);
    const shouldReuseRoute = (next, current) => (next.params.id === current.params.id ? undefined : false);
    const router = await routerAt('/1', routes, { shouldReuseRoute });
    expect([await isKept(router, '/1?q=1'), await isKept(router, '/2')]).toEqual([true, false]);
  });

  test('resetConfig keeps the views whose routes did not change', async () => {
    const table = (child) => [page('a', 'View', { children: [page('b', child)] })];
    const router = await routerAt('/a/b', table('Old'));
    router.resetConfig(table('New'));
    expect([await isKept(router, '/a/b'), pageOf(router)]).toEqual([true, 'View[New]']);
  });
});

describe('keepAlive', () => {
  const routes = [
    page('shop', 'Shop', { children: [page('list/:kind', 'List', { keepAlive: true }), page('cart', 'Cart')] }),
    page('away', 'Away'),
  ];

  test('the same view comes back, and hears that it was hidden', async () => {
    const router = await routerAt('/shop/list/hats', routes);
    const list = liveRouteOf(router, 'List');
    const [active, queries] = [valuesOf(list.active), valuesOf(list.queryParams)];
    await router.navigateByUrl('/shop/cart?other=1');
    expect(pageOf(router)).toBe('Shop[(List) Cart]');
    await router.navigateByUrl('/away');
    expect(pageOf(router)).toBe('(Shop[(List)]) Away');
    await router.navigateByUrl('/shop/list/hats;sort=new?q=1');
    expect([pageOf(router), liveRouteOf(router, 'List') === list]).toEqual(['Shop[List]', true]);
    expect([active, queries]).toEqual([
      [true, false, true],
      [{}, { q: '1' }],
    ]);
  });

  test('there is one for each path, up to the limit, and the longest hidden goes first', async () => {
    const router = await routerAt('/away', routes, { keepAliveLimit: 2 });
    for (const kind of ['a', 'b', 'a', 'c']) {
      await router.navigateByUrl(`/shop/list/${kind}`);
      await router.navigateByUrl('/away');
    }
    expect(liveRouteOf(router, 'Shop').kept.map((route) => route.snapshot.params.kind)).toEqual(['a', 'c']);
    router.clearKeptViews((route) => route.params.kind === 'a');
    expect(pageOf(router)).toBe('(Shop[(List)]) Away');
    router.clearKeptViews();
    expect(pageOf(router)).toBe('Away');
  });
});

describe('a pending view', () => {
  beforeEach(() => vi.useFakeTimers());
  afterEach(() => vi.useRealTimers());

  /** The page at 100 ms, 200 ms and the end. */
  async function pagesOnTheWay(route, from = '/app/old', to = '/app/new/1') {
    const routes = [
      page('app', 'App', { children: [page('old', 'Old'), { path: 'new/:id', pendingComponent: 'Wait', ...route }] }),
    ];
    const router = createRouter({ routes, history: memoryHistory(from) });
    void router.start();
    await vi.runAllTimersAsync();
    router.navigateByUrl(to).catch(() => {});
    const pages = [];
    for (const ms of [100, 100, 1000]) {
      await vi.advanceTimersByTimeAsync(ms);
      pages.push(pageOf(router));
    }
    return pages;
  }
  const slow = { component: 'New', resolve: { x: () => later(500) } };

  test.for([
    ['a resolver', slow],
    ['a component', { loadComponent: () => later(500, 'New') }],
    ['a table', { loadChildren: () => later(500, [page('', 'New')]) }],
    ['a guard', { component: 'New', canActivate: [() => later(500, true)] }],
    ["a child's resolver", { children: [{ path: '', ...slow }] }],
  ])('covers its outlet while %s is slow', async ([, route]) => {
    expect(await pagesOnTheWay(route)).toEqual(['App[Old]', 'App[Wait (Old)]', 'App[New]']);
  });

  test('does not flash', async () => {
    expect(await pagesOnTheWay({ ...slow, resolve: { x: () => later(140) } })).toEqual([
      'App[Old]',
      'App[New]',
      'App[New]',
    ]);
  });

  test('gives the old view back if the navigation is refused', async () => {
    const refused = { component: 'New', canActivate: [() => later(500, false)] };
    expect(await pagesOnTheWay(refused)).toEqual(['App[Old]', 'App[Wait (Old)]', 'App[Old]']);
  });

  test('shows further out while its own outlet is not on the page', async () => {
    expect(await pagesOnTheWay(slow, '/')).toEqual(['', 'Wait', 'App[New]']);
  });

  test('covers a view whose param changes, but not one whose query does', async () => {
    const route = { ...slow, runGuardsAndResolvers: 'always' };
    expect((await pagesOnTheWay(route, '/app/new/0'))[1]).toBe('App[Wait (New)]');
    expect((await pagesOnTheWay(route, '/app/new/1?q=1'))[1]).toBe('App[New]');
  });
});

describe('an error view', () => {
  test("shows in the failed route's outlet, with the routes around it working", async () => {
    const below = vi.fn();
    const resolver = vi.fn(() => 'fine').mockImplementationOnce(fail);
    const router = await routerAt('/', [
      page('app', 'App', {
        errorComponent: 'Oops',
        children: [
          page('a', 'A', { resolve: { resolver }, children: [page('b', 'B', { resolve: { below } })] }),
          page('chat', 'Chat', { outlet: 'side' }),
        ],
      }),
    ]);
    await expect(router.navigateByUrl('/app/(a/b//side:chat)')).rejects.toThrow('offline');
    expect([pageOf(router), router.url, below.mock.calls]).toEqual([
      'App[Oops side:Chat]',
      '/app/(a/b//side:chat)',
      [],
    ]);
    expect(liveRouteOf(router, 'Oops').snapshot.error.message).toBe('offline');
    expect(router.href({ outlets: { side: null } })).toBe('/app/a/b');

    expect(await router.navigateByUrl(router.url)).toBe(true);
    expect(pageOf(router)).toBe('App[A[B] side:Chat]');
  });

  test("of a table that failed keeps the whole URL, and waits for the parent's guards", async () => {
    const gate = { allows: false };
    const children = [{ path: 'lazy', loadChildren: fail }];
    const router = await routerAt('/', [page('app', 'App', { canActivate: [() => gate.allows], children })], {
      errorComponent: 'Oops',
    });
    expect([await router.navigateByUrl('/app/lazy/a/(b//side:c)'), pageOf(router)]).toEqual([false, '']);
    gate.allows = true;
    await expect(router.navigateByUrl('/app/lazy/a/(b//side:c)')).rejects.toThrow('offline');
    expect([pageOf(router), router.url]).toEqual(['App[Oops]', '/app/lazy/a/(b//side:c)']);
  });

  test.for([
    ['is refused', { canActivate: [() => false] }, '/a'],
    ['has a guard that throws', { canActivate: [fail] }, '/a'],
    ['has a resolver that fails', { resolve: { fail } }, '/a'],
    ['matches nothing', {}, '/b'],
    ['is past the limits', {}, `/${'a'.repeat(100_000)}`],
  ])('shows for a first load that %s, which keeps its address', async ([, keys, url]) => {
    for (const errorComponent of ['Oops', undefined]) {
      const router = createRouter({
        routes: [page('a', 'A', keys), page('ok', 'Ok')],
        history: memoryHistory(url),
        errorComponent,
      });
      await router.start().catch(() => {});
      expect([pageOf(router), router.history.entry.url]).toEqual([errorComponent ?? 'built-in', url]);
      await router.navigateByUrl('/ok');
      expect(pageOf(router)).toBe('Ok');
    }
  });
});
