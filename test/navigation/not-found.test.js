import { notFound, outletsInQuery } from 'espalier';
import { cached, dataCache } from 'espalier/data';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { liveRouteOf, pageOf } from '../support/outlets.js';
import { eventsOf, page, redirect, routerAt, snapshotOf } from '../support/router.js';

let logged;
beforeEach(() => void (logged = vi.spyOn(console, 'error')));
afterEach(() => vi.restoreAllMocks());

function exists({ params }) {
  if (params.id === '0') throw notFound();
  return true;
}
const item = (rest) => page('items/:id', 'Item', { resolve: { item: exists }, ...rest });

describe.for([
  ['a resolver', { resolve: { item: exists } }],
  ['an async resolver', { resolve: { item: async (route) => exists(route) } }],
  ['a cached resolver', { resolve: { item: cached(exists) } }],
  ['a resolver, or returned', { resolve: { item: () => notFound() } }],
  ['a cached resolver, or returned', { resolve: { item: cached(async () => notFound()) } }],
  ['a guard, or returned', { canActivate: [() => notFound()] }],
  ['a title', { title: (route) => String(exists(route)) }],
  ['canActivate', { canActivate: [async (route) => exists(route)] }],
  ['canMatch', { canMatch: [async (route, segments, snapshot) => exists(snapshot)] }],
])('thrown in %s', ([, keys]) => {
  test('it shows the nearest ** inside the layouts, and each guard and resolver around it runs once', async () => {
    const [guard, resolver, leave, below] = [
      vi.fn(() => true),
      vi.fn(() => 'shop'),
      vi.fn(() => true),
      vi.fn(() => true),
    ];
    const tab = page('tab', undefined, { canActivate: [below], loadComponent: below });
    const children = [
      page('items/:id', 'Item', { ...keys, children: [tab] }),
      page(':a/:b/:c', 'Other'),
      page('**', 'NoItem', { title: 'Gone' }),
    ];
    const routes = [
      page('home', 'Home', { canDeactivate: [leave] }),
      page('shop', 'Shop', { canActivate: [guard], resolve: { name: resolver }, children }),
      page('chat', 'Chat', { outlet: 'side' }),
      page('**', 'NoPage'),
    ];
    const router = await routerAt('/home', routes, { plugins: [dataCache()] });
    const events = eventsOf(router);
    const url = '/shop/items/0/tab(side:chat)?q=1';
    expect(await router.navigateByUrl(url)).toBe(true);
    expect([pageOf(router), router.url, router.history.entry.url]).toEqual(['Shop[NoItem] side:Chat', url, url]);
    expect([snapshotOf(router, 'NoItem').data, router.state.title]).toEqual([{ name: 'shop' }, 'Gone']);
    expect([guard, resolver, leave, logged].map(({ mock }) => mock.calls.length)).toEqual([1, 1, 1, 0]);
    expect(events.map(({ type }) => type).filter((type) => type.startsWith('Navigation'))).toEqual([
      'NavigationStart',
      'NavigationEnd',
    ]);
    expect(router.href({ outlets: { side: null } })).toBe('/shop/items/0/tab?q=1');
    if (!keys.title && !keys.resolve) expect(below).not.toHaveBeenCalled();
  });
});

test.for([
  ['above its parent', [page('shop', 'Shop', { children: [item()] }), page('**', 'No')], '/shop/items/0', 'No'],
  [
    'below an empty path',
    [item(), page('', 'Shell', { loadChildren: async () => [page('', 'Home'), page('**', 'No')] })],
    '/items/0',
    'Shell[No]',
  ],
  [
    'past one that refuses or redirects',
    [item(), page('**', 'A', { canMatch: [async () => false] }), redirect('**', '/'), page('**', 'No')],
    '/items/0',
    'No',
  ],
  [
    'past one that is missing too',
    [
      page('shop', 'Shop', {
        children: [item(), page('**', 'A', { resolve: { a: () => exists({ params: { id: '0' } }) } })],
      }),
      page('**', 'No'),
    ],
    '/shop/items/0',
    'No',
  ],
  [
    'for an index route',
    [page(':id', 'User', { children: [page('', 'Index', { canActivate: [exists] }), page('**', 'No')] })],
    '/0',
    'User[No]',
  ],
  ['for a layout, outside it', [item({ children: [page('**', 'Inner')] }), page('**', 'No')], '/items/0/x', 'No'],
  [
    'in each of two outlets',
    [item(), item({ outlet: 'side' }), page('**', 'NoSide', { outlet: 'side' }), page('**', 'No')],
    '/items/0(side:items/0)',
    'No side:NoSide',
  ],
  [
    'in a named outlet alone',
    [item(), item({ outlet: 'side' }), page('**', 'NoSide', { outlet: 'side' }), page('**', 'No')],
    '/items/1(side:items/0)',
    'Item side:NoSide',
  ],
])('the ** is found %s', async ([, routes, url, shown]) => {
  const router = await routerAt(url, routes);
  expect([pageOf(router), router.url]).toEqual([shown, url]);
});

test("with no ** in its outlet, the error view shows there, and not the page's **", async () => {
  const router = await routerAt('/items/1', [item(), item({ outlet: 'side' }), page('**', 'No')], {
    errorComponent: 'Oops',
  });
  await expect(router.navigate({ outlets: { side: 'items/0' } })).rejects.toMatchObject({
    code: 'not-found',
    status: 404,
  });
  expect(pageOf(router)).toBe('Item side:Oops');
});

test('with neither, the page stays', async () => {
  const router = await routerAt('/items/1', [item()]);
  await expect(router.navigateByUrl('/items/0')).rejects.toMatchObject({ code: 'not-found' });
  expect(router.url).toBe('/items/1');
});

test('a layout that has to go for the ** can refuse', async () => {
  const router = await routerAt('/shop/items/1', [
    page('shop', 'Shop', { canDeactivate: [() => false], children: [item()] }),
    page('**', 'No'),
  ]);
  expect([await router.navigateByUrl('/shop/items/0'), pageOf(router)]).toEqual([false, 'Shop[Item]']);
});

test('the ** keeps its view while the record is missing, and reload() finds one that has come', async () => {
  let isThere = false;
  const router = await routerAt('/items/0', [
    item({ resolve: { item: (route) => isThere || exists(route) } }),
    page('**', 'No'),
  ]);
  const view = liveRouteOf(router, 'No');
  await router.navigate({ queryParams: { q: 1 } });
  expect(liveRouteOf(router, 'No')).toBe(view);
  isThere = true;
  await router.reload();
  expect(pageOf(router)).toBe('Item');
});

test.for([
  ['in another case', { caseSensitive: false }, '/SHOP/Items/0/tab', 'Shop[No]'],
  ['with parallel resolvers', { resolveStrategy: 'parallel' }, '/shop/items/0/tab', 'Shop[No]'],
  [
    'with outlets in the query',
    { plugins: [outletsInQuery(['side'])] },
    '/shop/items/1?side=items/0',
    'Shop[Item] side:NoSide',
  ],
])('the ** is found in a lazy table %s', async ([, options, url, shown]) => {
  const tab = page('tab', 'Tab', { resolve: { tab: (route, state, { parentData }) => parentData() } });
  const loadChildren = async () => [
    item({ children: [tab] }),
    page('**', undefined, { loadComponent: async () => 'No' }),
  ];
  const routes = [
    page('shop', 'Shop', { loadChildren }),
    item({ outlet: 'side' }),
    page('**', 'NoSide', { outlet: 'side' }),
  ];
  const router = await routerAt(url, routes, options);
  expect([pageOf(router), router.url, logged.mock.calls]).toEqual([shown, url, []]);
});

test('a preload loads nothing behind a guard that throws it', async () => {
  const load = vi.fn(() => 'Item');
  const route = item({
    component: undefined,
    loadComponent: load,
    canActivate: [exists],
    resolve: { item: cached(load) },
  });
  const router = await routerAt('/', [route, page('**', 'No')], { plugins: [dataCache()] });
  await router.preload('/items/0', { data: true });
  expect(load).not.toHaveBeenCalled();
});
