import { carryQueryParams, createRouter, memoryHistory, omitQueryDefaults, outletsInQuery } from 'espalier';
import { linkOf, rootRouteOf } from 'espalier/binding';
import { loadPage, requestHistory } from 'espalier/ssr';
import { describe, expect, test, vi } from 'vitest';
import { z } from 'zod';
import { page, redirect, routerAt, snapshotOf, stackOf } from '../support/router.js';

const paged = (first) => ({ parseQuery: { page: z.coerce.number().default(first) } });
const watchLink = (router, target, options = {}) => {
  const { state } = linkOf(rootRouteOf(router), target, options);
  return () => state.value;
};

describe('omitQueryDefaults', () => {
  const filters = z.object({
    since: z.coerce.date().default(() => new Date(0)),
    tags: z.array(z.string()).default(['new']),
    q: z.string().optional(),
  });
  const routes = [
    page('items', 'items', paged(1)),
    page('zero', 'zero', paged(0)),
    page('both', 'both', { ...paged(1), children: [page('', 'inner', paged(2))] }),
    page('filters', 'filters', { parseQuery: filters }),
    page('function', 'function', { parseQuery: ({ sort = 'name' }) => ({ sort }) }),
    page('raw', 'raw'),
    page('lazy', 'lazy', { loadChildren: async () => [page('items', 'items', paged(1))] }),
    redirect('old', 'items'),
  ];
  const at = (url, defaults, table = routes) => routerAt(url, table, { plugins: [omitQueryDefaults(defaults)] });

  test.for([
    ['/items?page=1', '/items'],
    ['/items?page=01&utm=x#top', '/items?utm=x#top'],
    ['/items?page=2', '/items?page=2'],
    ['/zero?page=1', '/zero?page=1'],
    ['/both?page=1', '/both?page=1'],
    ['/filters?since=1970-01-01&tags=new&q=', '/filters?q='],
    ['/filters?since=1971-01-01&tags=new&tags=old', '/filters?since=1971-01-01&tags=new&tags=old'],
    ['/function?sort=name', '/function'],
    ['/raw?page=1', '/raw?page=1'],
  ])('%s is %s', async ([url, short]) => {
    const router = await at(url);
    expect([router.url, router.history.entry.url, router.href(url)]).toEqual([short, short, short]);
    expect(router.state.root.firstChild.queryParams).toEqual(router.parseUrl(short).queryParams);
    expect(router.state.root.firstChild.query).toEqual((await routerAt(url, routes)).state.root.firstChild.query);
  });

  test('a link to the default is active there, and not on another page of the list', async () => {
    const router = await at('/items');
    const first = { to: '/items', queryParams: { page: 1 } };
    const links = [first, { queryParams: { page: 1 } }, router.createUrlTree(first), '/items'].map((target) =>
      watchLink(router, target),
    );
    expect(links.map((link) => link())).toEqual(Array(4).fill({ href: '/items', isActive: true }));
    expect([router.isActive(first, true), await router.navigate(first)]).toEqual([true, false]);

    await router.navigate({ queryParams: { page: 2 } });
    expect(links.map((link) => link().isActive)).toEqual([false, false, false, true]);
    expect([router.isActive(first), router.isActive(first, { queryParams: 'ignored' })]).toEqual([false, true]);
    await router.navigate({ queryParams: { page: 1 } });
    expect(stackOf(router)).toBe('/items /items?page=2 /items*');
  });

  test('defaults behind a lazy table or a redirect are found on the way', async () => {
    const router = await at('/raw');
    const link = watchLink(router, '/lazy/items?page=1');
    expect(link().href).toBe('/lazy/items?page=1');
    await router.navigate('/lazy/items?page=1');
    expect([router.url, link()]).toEqual(['/lazy/items', { href: '/lazy/items', isActive: true }]);
    await router.navigateByUrl('/old?page=1');
    expect(stackOf(router)).toBe('/raw /lazy/items /items*');
  });

  test('the value survives where guards choose a route with another default', async () => {
    const twins = [
      page('', 'home'),
      page('a', 'a', { ...paged(1), canMatch: [() => false] }),
      page('a', 'b', paged(5)),
    ];
    const router = await at('/', undefined, twins);
    await router.navigate('/a?page=1');
    expect([router.url, snapshotOf(router, 'b').query]).toEqual(['/a?page=1', { page: 1 }]);
  });

  test('links follow a new table', async () => {
    const router = await at('/raw');
    const link = watchLink(router, '/items?page=1');
    expect(link().href).toBe('/items');
    router.resetConfig([page('raw', 'raw'), page('items', 'items', paged(0))]);
    await router.reload();
    expect(link().href).toBe('/items?page=1');
  });

  test('listed defaults hold on every page', async () => {
    const router = await at('/raw?page=2', { page: 1 });
    expect(['/raw?page=1', '/lazy/items?page=1'].map((url) => router.href(url))).toEqual(['/raw', '/lazy/items']);
    expect(router.isActive('/raw?page=1')).toBe(false);
    expect(() => omitQueryDefaults(['page'])).toThrow(/`defaults` must be an object/);
  });

  test('a query that does not parse stays, and a server redirects to the short URL', async () => {
    const load = (url) =>
      loadPage(createRouter({ routes, history: requestHistory(url), plugins: [omitQueryDefaults()] }));
    expect(await load('/items?page=x')).toMatchObject({ status: 400 });
    expect(await load('/lazy/items?page=1')).toMatchObject({ status: 302, location: '/lazy/items' });
  });
});

describe('carryQueryParams', () => {
  const guarded = (path, guard) => page(path, path, { canActivate: [(_route, _state, { router }) => guard(router)] });
  const routes = [
    page('a', 'a'),
    page('b', 'b', { parseQuery: { lang: String } }),
    redirect('old', '/b'),
    redirect('french', '/b?lang=fr'),
    redirect('computed', (_route, { router }) => router.createUrlTree('/b')),
    guarded('made', (router) => router.createUrlTree('/b')),
    guarded('parsed', (router) => router.parseUrl('/b')),
    guarded('navigates', (router) => (router.navigate('/b'), false)),
    guarded('clears', (router) => router.createUrlTree({ to: '/b', queryParams: { lang: null } })),
  ];
  const plugins = [carryQueryParams(['lang'])];
  const at = (url) => routerAt(url, routes, { plugins });

  test.for([
    ['/b', {}, '/b?lang=de'],
    [['/b'], { queryParams: { x: 2 } }, '/b?x=2&lang=de'],
    ['?x=2', {}, '/a?x=2&lang=de'],
    ['/b?lang=fr', {}, '/b?lang=fr'],
    ['/b', { queryParams: { lang: null } }, '/b'],
    [{ to: '/b', queryParams: { lang: null } }, {}, '/b'],
    [{ queryParams: { lang: null } }, {}, '/a?x=1'],
  ])('%j with %j leads to %s', async ([target, extras, url]) => {
    for (const go of ['navigate', 'navigateByUrl']) {
      const router = await at('/a?lang=de&x=1');
      expect(router.href(target, extras)).toBe(url);
      await router[go](go === 'navigate' ? target : router.createUrlTree(target, extras), extras);
      expect(router.url).toBe(url);
    }
  });

  test.for([
    ['/old', 'it'],
    ['/computed', 'it'],
    ['/made', 'it'],
    ['/parsed', 'it'],
    ['/navigates', 'it'],
    ['/french', 'fr'],
    ['/clears', undefined],
  ])('the redirect of %s gives the language %s', async ([path, lang]) => {
    const moved = await at('/a?lang=de');
    await moved.navigateByUrl(`${path}?lang=it`);
    for (const router of [moved, await at(`${path}?lang=it`)]) {
      await vi.waitFor(() => expect(router.url).toBe(lang ? `/b?lang=${lang}` : '/b'));
      expect(snapshotOf(router, 'b').query.lang).toBe(lang);
    }
  });

  test('hrefs stay current, and Back shows an entry as it was', async () => {
    const router = await at('/a');
    const links = ['/b', { to: '/b' }, router.createUrlTree('/b')].map((target) => watchLink(router, target));
    const hrefs = () => [...new Set(links.map((link) => link().href))];
    expect(hrefs()).toEqual(['/b']);
    await router.navigate({ queryParams: { lang: 'de' } });
    expect(hrefs()).toEqual(['/b?lang=de']);
    expect(await router.navigateByUrl('/a')).toBe(false);
    router.history.back();
    await vi.waitFor(() => expect([router.url, hrefs()]).toEqual(['/a', ['/b']]));
  });

  test('it builds on the address before the first page, and on a navigation under way', async () => {
    const router = createRouter({ routes, plugins, history: memoryHistory('/a?lang=de') });
    expect(router.href('/b')).toBe('/b?lang=de');
    await router.start();
    void router.navigate({ queryParams: { lang: 'fr' } });
    await router.navigate('/b');
    expect(router.url).toBe('/b?lang=fr');
  });

  test('it takes an array', () => {
    expect(() => carryQueryParams('lang')).toThrow(/`keys` must be an array/);
  });
});

test.for(['012', '021', '102', '120', '201', '210'])('the three work together in the order %s', async (order) => {
  const all = [carryQueryParams(['lang']), outletsInQuery(['side']), omitQueryDefaults({ lang: 'en' })];
  const routes = [page('a', 'a'), page('b', 'b'), page('list', 'list', { outlet: 'side', ...paged(1) })];
  const router = await routerAt('/a?side=list&page=1&lang=de', routes, { plugins: [...order].map((at) => all[at]) });
  expect([router.url, router.href({ to: '/b' })]).toEqual(['/a?lang=de&side=list', '/b?lang=de&side=list']);
  expect(router.isActive('/a?lang=en')).toBe(false);
  await router.navigate('/b?lang=en&side=list&page=1');
  expect(router.url).toBe('/b?side=list');
});
