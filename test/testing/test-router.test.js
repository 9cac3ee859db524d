// @vitest-environment jsdom
import { createTestRouter } from 'espalier/testing';
import { describe, expect, test, vi } from 'vitest';
import { idle, KITS, useConsole } from '../bindings/jsdom-kits.js';
import { snapshotOf } from '../support/router.js';

useConsole();

const ITEM = { component: 'item', path: '/items/:id', params: { id: 7 } };

describe('with no table', () => {
  test.for([
    ['/users/3', '/users/3', false],
    ['edit', '/items/7/edit', false],
    ['..', '/items', false],
    ['/', '/', false],
    ['/items/new', '/items/new', false],
    [{ to: '/users/:id', params: { id: 3 }, outlets: { side: 'chat' } }, '/users/3(side:chat)', false],
    ['/a/(b//c:d)(e:f)', '/a/(b//c:d)(e:f)', false],
    [{ params: { id: 8 } }, '/items/8', true],
    [{ queryParams: { page: 2 } }, '/items/7?page=2', true],
    [{ outlets: { modal: { to: ':id', params: { id: 2 } }, side: 'chat/1' } }, '/items/7(modal:2//side:chat/1)', true],
    [[{ outlets: { tab: 'info' } }], '/items/7/(tab:info)', true],
    ['/items/7(side:chat/(pins:1))', '/items/7(side:chat/(pins:1))', true],
  ])('%j leads to %s', async ([target, url, stays]) => {
    const router = await createTestRouter(ITEM);
    const extras = { relativeTo: snapshotOf(router, 'item') };
    expect(router.href(target, extras)).toBe(url);
    expect(await router.navigate(target, extras)).toBe(true);
    expect([router.url, Boolean(snapshotOf(router, 'item'))]).toEqual([url, stays]);
  });

  test.for([
    [ITEM, '/items/7'],
    [{ component: 'item' }, '/'],
  ])('outlets open, stay open and close beside %j', async ([options, path]) => {
    const router = await createTestRouter({ ...options, outlets: { side: 'help' } });
    expect(router.url).toBe(`${path}(side:help)`);
    await router.navigate({ outlets: { modal: 'ask' } });
    await router.navigate({ outlets: { side: null } });
    expect([router.url, Boolean(snapshotOf(router, 'item'))]).toEqual([`${path}(modal:ask)`, true]);
    expect(router.href({ to: '/other' })).toBe('/other(modal:ask)');
  });

  test('values arrive as they were given, and new ones as the same kind', async () => {
    const query = { page: 2, all: false, tags: ['a'], none: [], since: new Date(0), q: '007' };
    const router = await createTestRouter({ ...ITEM, params: { id: 7, org: 'x' }, query, fragment: 'top' });
    expect(snapshotOf(router, 'item')).toMatchObject({ params: { id: 7, org: 'x' }, query, fragment: 'top' });
    const changed = { page: 3, all: true, tags: ['b', 'c'], none: ['d'], since: new Date(5), q: '1', more: 'm' };
    await router.navigate({ params: { id: 8 }, queryParams: changed });
    expect(snapshotOf(router, 'item')).toMatchObject({ params: { id: 8 }, query: changed });
  });

  test.for([
    ['/files/:parts*', { parts: ['a', 'b'] }, '/files/a/b'],
    ['/files/:name?', {}, '/files'],
    ['/files/{:name}.txt', { name: 'a b' }, '/files/a%20b.txt'],
  ])('takes the pattern %s', async ([path, params, url]) => {
    const router = await createTestRouter({ component: 'item', path, params });
    expect([router.url, snapshotOf(router, 'item').params]).toEqual([url, params]);
  });

  test.for([
    [undefined, /`component`/],
    [{ component: 'item', path: 'items' }, /`path`/],
    [{ component: 'item', path: '/items/:id' }, /missing-param/],
    [{ ...ITEM, routes: {} }, /`routes`/],
    [{ ...ITEM, routes: [{ path: '**' }] }, /`path`/],
  ])('refuses %j', async ([options, message]) => {
    await expect(createTestRouter(options)).rejects.toThrow(message);
  });
});

describe("with the app's table", () => {
  test('its outlets, parsers and redirects count, and none of its other code runs', async () => {
    const code = vi.fn();
    const children = [
      { path: 'old', redirectTo: 'items/1' },
      { path: 'items/:id', loadComponent: code, parseParams: { id: Number }, resolve: { item: code }, title: code },
      { path: 'board', outlet: 'inbox', component: 'board', canMatch: [code] },
    ].map((route) => Object.freeze(route));
    const loadChildren = async () => ({ default: children });
    const routes = [{ path: 'app', component: 'shell', canActivate: [code], data: { area: 'a' }, loadChildren }];
    const router = await createTestRouter({ ...ITEM, path: '/app/items/:id', routes, data: { item: 'Pear' } });

    expect(snapshotOf(router, 'item')).toMatchObject({ params: { id: 7 }, data: { area: 'a', item: 'Pear' } });
    await router.navigate({ outlets: { inbox: 'board' } });
    expect(router.url).toBe('/app/(items/7//inbox:board)');
    await router.navigate('/app/old');
    expect([router.url, snapshotOf(router, 'shell'), code.mock.calls]).toEqual(['/app/items/1', undefined, []]);
    await expect(router.navigate('/nowhere')).rejects.toThrow('no-match');
  });

  test.for([
    ['layout', 'items'],
    ['list', ''],
    ['wrapped list', ''],
  ])('the component %s takes the route with the path %j', async ([component, path]) => {
    const routes = [{ path: 'items', component: 'layout', children: [{ path: '', component: 'list' }] }];
    const router = await createTestRouter({ component, path: '/items', routes });
    expect(snapshotOf(router, component).routeConfig.path).toBe(path);
  });
});

describe.each(Object.keys(KITS))('in %s', (binding) => {
  const { h, define, read, mount, Link, Redirect, ...hooks } = KITS[binding];

  test('the hooks work from the first render on', async () => {
    let blocker;
    const component = define(() => {
      const [params, data, crumbs, refresh] = [
        hooks.useParams(),
        hooks.useRouteData(),
        hooks.useBreadcrumbs(),
        hooks.useRefresh(),
      ];
      blocker = hooks.useBlocker(true);
      const values = () => [read(params).id + 1, read(data).name, read(crumbs)[0]?.title, read(refresh).isRefreshing];
      return () => h(Link, { to: '/list' }, values().join());
    });
    const router = await createTestRouter({ ...ITEM, component, data: { name: 'Pear' }, title: 'Item' });
    const page = mount(router);
    expect(page.textContent).toBe('8,Pear,Item,false');

    page.querySelector('a').click();
    await idle();
    expect([read(blocker.isBlocked), router.url]).toEqual([true, '/items/7']);
    blocker.proceed();
    await idle();
    expect([router.url, page.textContent]).toEqual(['/list', '']);
  });

  test('state in the query can be read and set', async () => {
    let setQuery;
    const component = define(() => {
      const [query, set] = hooks.useQueryState();
      setQuery = set;
      return () => h('p', null, `Next: ${read(query).page + 1}`);
    });
    const router = await createTestRouter({ component, query: { page: 2 } });
    const page = mount(router);
    expect(page.textContent).toBe('Next: 3');
    setQuery({ page: 5 });
    await expect.poll(() => [router.url, page.textContent]).toEqual(['/?page=5', 'Next: 6']);
  });

  test('a redirect is followed', async () => {
    const router = await createTestRouter({ component: define(() => () => h(Redirect, { to: '/login' })) });
    mount(router);
    await expect.poll(() => router.url).toBe('/login');
  });
});
