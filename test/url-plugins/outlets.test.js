import { createRouter, memoryHistory, outletsInQuery, parseUrl, UrlTree } from 'espalier';
import { hydrate, loadPage, requestHistory } from 'espalier/ssr';
import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { awkwardText, check } from '../support/properties.js';
import { eventsOf, flatten, page, redirect, routerAt, snapshotOf, stackOf, viewsOf } from '../support/router.js';

const NAMES = ['inbox', 'note', 'side', 'twice'];
const inOutlet = (outlet, path, component, rest) => page(path, component, { outlet, ...rest });
const cards = [page('card/:card', 'card'), inOutlet('note', ':text', 'note'), inOutlet('pin', ':pin', 'pin')];
const shell = [
  redirect('', 'list', { pathMatch: 'full' }),
  page('list', 'list'),
  page('item/:id', 'item', { children: [inOutlet('twice', ':inner', 'inner')] }),
  inOutlet('inbox', 'board/:board', 'board', { children: cards }),
  inOutlet('inbox', 'lazy/:board', 'lazyBoard', { loadChildren: async () => cards }),
  inOutlet('twice', ':outer', 'outer'),
];
const routes = [
  redirect('', '/app/list', { pathMatch: 'full' }),
  redirect('start', '/app/list?inbox=board/1'),
  page('app', 'app', { children: shell }),
  page('lazy', 'lazy', { loadChildren: async () => shell }),
  page('about', 'about'),
  inOutlet('side', 'chat/:room', 'chat'),
];
const plugins = [outletsInQuery(NAMES)];
const at = (url, table = routes, options) => routerAt(url, table, { plugins, ...options });

const describeState = ({ root }) =>
  flatten(root).map(({ routeConfig, outlet, url, params, queryParams, fragment }) => {
    return { path: routeConfig?.path, outlet, url: url.join('/'), params, queryParams, fragment };
  });

const SPELLINGS = [
  ['/app/(list//inbox:board/7)?page=2', '/app/list?page=2&inbox=board/7'],
  ['/lazy/(list//inbox:board/7)#top', '/lazy/list?inbox=board/7#top'],
  ['/about(side:chat/1)', '/about?side=chat/1'],
  ['/app/(list//inbox:board/7;view=cards)', '/app/list?inbox=board/7;view=cards'],
  ['/app/(list//inbox:board/a%20%C3%A9%3F%23&%2B)', '/app/list?inbox=board/a%20%C3%A9%3F%23%26%2B'],
  ['/app/(list//inbox:board/a%2Fb%20c)', '/app/list?inbox=board/a%252Fb%20c'],
  ['/app/(list//inbox:board/Mercury_%28planet%29)', '/app/list?inbox=board/Mercury_(planet)'],
  ['/lazy/(list//inbox:lazy/7/(card/1//note:hi))(side:chat/2)', '/lazy/list?inbox=lazy/7/card/1&note=hi&side=chat/2'],
  ['/app/(list//inbox:board/7/(pin:3))', '/app/list?inbox=board/7/(pin:3)'],
  ['/app/item/1/(twice:a)', '/app/item/1?twice=a'],
  ['/app/(list//twice:a)', '/app/list?twice=a'],
  // The query would open these at the item.
  ['/lazy/(item/1//inbox:board/7//twice:a)', '/lazy/(item/1//twice:a)?inbox=board/7'],
  ['/lazy/(item/1/(twice:b)//twice:a)', '/lazy/(item/1/(twice:b)//twice:a)'],
];

test.for(SPELLINGS)('%s is %s', async ([old, spelled]) => {
  const expected = describeState((await routerAt(old, routes)).state);
  for (const url of [old, spelled]) {
    const router = await at(url);
    expect([router.url, router.history.entry.url, router.href(url)]).toEqual([spelled, spelled, spelled]);
    expect(describeState(router.state)).toEqual(expected);
    expect(String(router.state.tree)).toContain('(');
    expect(router.isActive(spelled, true)).toBe(true);
    expect(await router.navigateByUrl(url)).toBe(false);
    expect((await loadPage(createRouter({ routes, plugins, history: requestHistory(url) }))).status).toBe(200);
  }
});

test('both spellings give the same state, on a first load and after a navigation', async () => {
  const text = awkwardText({ minLength: 1 }).filter((each) => !/^\.\.?$/.test(each));
  const maybe = (arbitrary) => fc.option(arbitrary, { nil: undefined, freq: 3 });
  const matrix = fc.dictionary(text, awkwardText(), { maxKeys: 1, noNullPrototype: true });
  const last = fc.tuple(text, matrix).map(([path, params]) => [{ segmentPath: path }, { ...params }]);
  const withOutlets = (head, outlets) =>
    fc.tuple(head, fc.record(outlets)).map(([commands, open]) => [...commands.flat(), { outlets: open }]);
  const named = (name) => fc.tuple(fc.constantFrom(...name.split(' ')), last).map((parts) => parts.flat());
  const inbox = withOutlets(named('board lazy'), {
    primary: maybe(named('card')),
    note: maybe(last),
    pin: maybe(last),
  });
  const primary = fc.oneof(fc.constant(['list']), withOutlets(named('item'), { twice: maybe(last) }));
  const app = withOutlets(fc.constantFrom(['app'], ['lazy']), { primary, inbox: maybe(inbox), twice: maybe(last) });
  const query = fc.dictionary(text, awkwardText(), { maxKeys: 2 });
  const blank = createRouter({ routes, history: memoryHistory() });

  await check(
    fc.asyncProperty(app, maybe(named('chat')), query, maybe(text), async (main, side, queryParams, fragment) => {
      const old = String(blank.createUrlTree([{ outlets: { primary: main, side } }], { queryParams, fragment }));
      const plain = await routerAt(old, routes);
      const router = await at('/about');
      await router.navigateByUrl(old);
      const [path] = router.url.split(/[?#]/);
      expect(path).not.toMatch(/(?:\(|\/\/)(?:inbox|note|side):/);

      const reloaded = await at(router.url);
      expect(reloaded.url).toBe(router.url);
      for (const state of [router.state, reloaded.state, await router.match(router.url)]) {
        expect(describeState(state)).toEqual(describeState(plain.state));
      }
    }),
    300,
  );
});

test('whatever a key holds, the page shows or nothing matches, and its address is stable', async () => {
  await check(
    fc.asyncProperty(fc.constantFrom('/app', '/lazy/list', '/about', '/'), awkwardText(), async (path, value) => {
      const url = String(new UrlTree(parseUrl(path).root, { twice: value }));
      const router = await at(url).catch((error) => void expect(error.code).toBe('no-match'));
      if (router) expect((await at(router.url)).url).toBe(router.url);
    }),
    200,
  );
});

test.for([
  ['/about?inbox=board/7', '/about?inbox=board/7', { about: {} }, { inbox: 'board/7' }],
  ['/lazy/list?note=a&x=1', '/lazy/list?x=1&note=a', { list: {} }, { note: 'a', x: '1' }],
  ['/app/list?inbox=', '/app/list', { list: {} }, {}],
  ['/lazy/list?inbox', '/lazy/list', { list: {} }, {}],
  ['/app/list?inbox=board/..', '/app/list', { list: {} }, {}],
  ['/app/list?inbox=board/%252E%252E', '/app/list', { list: {} }, {}],
  ['/app/list?inbox=board/1&inbox=board/2', '/app/list?inbox=board/1', { board: { board: '1' } }, {}],
  ['/app/list?inbox=//board%2F1/', '/app/list?inbox=board/1', { board: { board: '1' } }, {}],
  ['/app/list?inbox=board/1?a=b%23c', '/app/list?inbox=board/1%3Fa=b%23c', { board: { board: '1?a=b#c' } }, {}],
  ['/app/(list//inbox:board/1)?inbox=board/2', '/app/list?inbox=board/2', { board: { board: '2' } }, {}],
  ['/app?inbox=board/7', '/app/list?inbox=board/7', { board: { board: '7' } }, {}],
  ['/lazy?inbox=board/7', '/lazy/list?inbox=board/7', { board: { board: '7' } }, {}],
  ['/?inbox=board/7', '/app/list?inbox=board/7', { board: { board: '7' } }, {}],
  ['/start', '/app/list?inbox=board/1', { board: { board: '1' } }, {}],
])('%s opens as %s', async ([url, shown, views, queryParams]) => {
  const router = await at(url);
  expect(router.url).toBe(shown);
  expect(viewsOf(router)).toMatchObject(views);
  expect(router.state.root.queryParams).toEqual(queryParams);
});

test('a value that no route of the outlet takes is a URL that does not match', async () => {
  await expect(at('/app/list?inbox=nothing')).rejects.toMatchObject({ code: 'no-match' });
  const router = await at('/app/list?inbox=nothing', [...routes, page('**', 'missing')]);
  expect([router.url, viewsOf(router)]).toEqual(['/app/list?inbox=nothing', { missing: {} }]);
});

test('links open, keep and close an outlet, and the history and the events spell it in the query', async () => {
  const router = await at('/app/list?page=2');
  const events = eventsOf(router);
  await router.navigate({ outlets: { inbox: 'board/7' } });
  expect(new Set(events.flatMap(({ url, urlAfterRedirects = url }) => [url, urlAfterRedirects]))).toEqual(
    new Set(['/app/list?page=2&inbox=board/7']),
  );
  expect(router.href({ to: '/app/item/:id', params: { id: 1 } })).toBe('/app/item/1?inbox=board/7');
  expect(router.href({ to: '/about' }, { queryParamsHandling: 'preserve' })).toBe('/about?page=2');
  expect(router.href('?page=3')).toBe('/app/list?page=3&inbox=board/7');
  expect(router.href({ params: { board: 8 } })).toBe('/app/list?page=2&inbox=board/8');
  expect(router.href({ to: '/lazy/list', outlets: { inbox: 'board/1' } })).toBe('/lazy/list?inbox=board/1');
  expect(router.isActive('/app/list?inbox=board/8')).toBe(false);

  await router.navigate({ outlets: { inbox: null } });
  router.history.back();
  await vi.waitFor(() => expect(viewsOf(router).board).toEqual({ board: '7' }));
  await router.navigate({ to: '/lazy/list', outlets: { inbox: 'board/1' } });
  expect(stackOf(router)).toBe('/app/list?page=2 /app/list?page=2&inbox=board/7 /lazy/list?inbox=board/1*');
});

test('an outlet can be closed while the table that declares it is loading', async () => {
  const router = await at('/about');
  void router.navigateByUrl('/lazy/list?inbox=board/7');
  await router.navigate({ outlets: { inbox: null } });
  expect(router.url).toBe('/lazy/list');
});

test('guards and parsers never see the key, and are asked once where the table is known', async () => {
  const seen = [];
  const canMatch = [(_route, _segments, { queryParams }) => Boolean(seen.push(queryParams))];
  const parseQuery = (query) => (seen.push(query), {});
  await at('/app/list?a=1&inbox=board/7', [page('app', 'app', { canMatch, parseQuery, children: shell })]);
  expect(seen).toEqual([{ a: '1' }, { a: '1' }]);
});

test('the outlet opens in the route that the guards choose', async () => {
  const twins = (first) => [
    page('app', 'first', { canMatch: [() => false], children: first }),
    page('app', 'second', { children: [page('list', 'list', { children: [shell[3]] })] }),
    page('**', 'missing'),
  ];
  for (const first of [shell, [page('list', 'list')]]) {
    const router = await at('/app/list?inbox=board/7', twins(first));
    expect([router.url, snapshotOf(router, 'board').parent.parent.component]).toEqual([
      '/app/list?inbox=board/7',
      'second',
    ]);
  }
});

test('a redirect that opens itself is a loop', async () => {
  const table = [page('a', 'a'), redirect('x', '/a?side=x', { outlet: 'side' })];
  await expect(at('/a?side=x', table)).rejects.toMatchObject({ code: 'redirect-loop' });
});

test('a table that fails to load leaves the address whole', async () => {
  const table = [
    page('lazy', 'lazy', { errorComponent: 'error', loadChildren: () => Promise.reject(new Error('no')) }),
  ];
  const router = await at('/lazy/list?inbox=board/7', table, { resolveNavigationPromiseOnError: true });
  expect([router.url, router.state.failedRoute.error.message]).toEqual(['/lazy/list?inbox=board/7', 'no']);
});

test('preload loads the code of the outlet', async () => {
  const loadComponent = vi.fn(() => 'board');
  const table = [
    page('', 'home'),
    page('a', 'a', { loadChildren: () => [{ path: 'b', outlet: 'inbox', loadComponent }] }),
  ];
  const router = await at('/', table);
  await router.preload('/a?inbox=b');
  expect(loadComponent).toHaveBeenCalledOnce();
});

test("it works through the app's serializer, and keeps the escapes that one needs", async () => {
  const serialize = (tree) => String(tree).replaceAll('%20', '+');
  const url = '/app/(list//inbox:board/a%20b;v=1)';
  const router = await at(url, routes, { urlSerializer: { parse: parseUrl, serialize } });
  expect(router.url).toBe('/app/list?inbox=board/a+b;v=1');

  const parse = (text) => parseUrl(text.replace(/(\?[^=]*=[^=]*)=.*/, '$1'));
  const strict = await at(url, routes, { urlSerializer: { parse, serialize: String } });
  expect(strict.url).toBe('/app/list?inbox=board%2Fa%20b;v%3D1');
});

test.for([
  '/lazy/list?inbox=board/7&page=2',
  '/lazy/list?page=2&inbox=board%2F7',
  '/lazy/(list//inbox:board/7)?page=2',
])('a server renders %s with no redirect, and the client takes its data', async (url) => {
  const value = vi.fn(() => 'mail');
  const children = [page('list', 'list'), inOutlet('inbox', 'board/:board', 'board', { resolve: { value } })];
  const table = [page('lazy', 'lazy', { loadChildren: async () => children })];
  const { status, data } = await loadPage(createRouter({ routes: table, plugins, history: requestHistory(url) }));
  const client = createRouter({ routes: table, plugins, history: memoryHistory(url) });
  expect([status, await hydrate(client, data), value.mock.calls.length]).toEqual([200, true, 1]);
  expect([client.url, snapshotOf(client, 'board').data.value]).toEqual(['/lazy/list?page=2&inbox=board/7', 'mail']);
});

test.for([['inbox'], [['primary']], [['']], [[1]]])('%j is no list of outlets', ([names]) => {
  expect(() => outletsInQuery(names)).toThrow(/`outlets` must be an array/);
});
