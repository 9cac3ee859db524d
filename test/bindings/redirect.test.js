// @vitest-environment jsdom
import { createRouter } from 'espalier';
import { mountRouter } from 'espalier/dom';
import { loadPage, requestHistory } from 'espalier/ssr';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { eventsOf, routerAt, stackOf } from '../support/router.js';
import { idle, KITS, useConsole } from './jsdom-kits.js';

const takeLogs = useConsole();

describe.each(Object.keys(KITS))('%s', (binding) => {
  const { h, define, cell, mount, renderToString, Outlet, Redirect } = KITS[binding];
  const redirecting = (to, options) => define(() => () => h(Redirect, { to, options }));
  const text = (words) => define(() => () => h('p', null, words));

  /** `visit` gives the URLs of the navigations that have started since its last call. */
  async function open(routes, options) {
    const router = await routerAt('/start', [...routes, { path: '**', component: text('page') }], options);
    const events = eventsOf(router);
    const page = mount(router);
    async function visit(url) {
      if (url) await router.navigateByUrl(url);
      await idle();
      return events.splice(0).flatMap((event) => (event.type === 'NavigationStart' ? event.url : []));
    }
    return { router, page, visit };
  }

  test.for([
    ['/new', undefined, '/start /new*'],
    ['../cart', undefined, '/start /shop/cart*'],
    [{ to: '/items/:id', params: { id: 7 } }, { queryParams: { a: 1 } }, '/start /items/7?a=1*'],
    ['/new', { replaceUrl: false }, '/start /shop/old /new*'],
  ])('goes once to %j with %j', async ([to, options, stack]) => {
    const { router, visit } = await open([{ path: 'shop/old', component: redirecting(to, options) }]);
    expect(await visit('/shop/old')).toHaveLength(2);
    expect(stackOf(router)).toBe(stack);
  });

  test('in a view that stays, it goes again only for another target', async () => {
    const target = cell({ tab: 'a' });
    const Layout = define(() => () => h('div', null, h(Redirect, { to: [target.use().tab] }), h(Outlet)));
    const { visit } = await open([{ path: 'tabs', component: Layout, children: [{ path: ':tab' }] }]);
    expect(await visit('/tabs')).toEqual(['/tabs', '/tabs/a']);
    expect(await visit('/tabs/b')).toEqual(['/tabs/b']);
    target.set({ tab: 'a' });
    expect(await visit()).toEqual([]);
    target.set({ tab: 'c' });
    expect(await visit()).toEqual(['/tabs/c']);
  });

  test('a kept view redirects on each visit for as long as it wants to, and never while hidden', async () => {
    const target = cell(null);
    const View = define(() => () => {
      const to = target.use();
      return to && h(Redirect, { to });
    });
    const { visit } = await open([{ path: 'kept', component: View, keepAlive: true }]);
    await visit('/kept');
    await visit('/other');
    target.set('/a');
    expect(await visit()).toEqual([]);
    expect(await visit('/kept')).toEqual(['/kept', '/a']);
    expect(await visit('/kept')).toEqual(['/kept', '/a']);
    target.set('/b');
    expect(await visit('/other')).toEqual(['/other']);
    target.set(null);
    expect(await visit('/kept')).toEqual(['/kept']);
  });

  test('one that is refused behind a pending view is not tried again', async () => {
    const verdict = Promise.withResolvers();
    const slow = { path: 'slow', canActivate: [() => verdict.promise], pendingComponent: text('wait') };
    const { router, page, visit } = await open([{ path: 'old', component: redirecting('/slow') }, slow], {
      pendingDelay: 0,
    });
    await visit('/old');
    await expect.poll(() => page.textContent).toBe('wait');
    verdict.resolve(false);
    expect([await visit(), router.url]).toEqual([[], '/old']);
  });

  test.for([false, true])('views that redirect in a circle are stopped (keepAlive: %s)', async (keepAlive) => {
    const { router, visit } = await open([
      { path: 'a', component: redirecting('/b'), keepAlive },
      { path: 'b', component: redirecting('/a'), keepAlive },
    ]);
    await router.navigateByUrl('/a');
    await vi.waitFor(() => expect(takeLogs().join()).toMatch(/redirect-loop.*"\/a" -> "\/b" -> "\/a"/), 10_000);
    expect(await visit()).toHaveLength(51);
  });

  test('many separate redirects are no circle', async () => {
    const { router, visit } = await open([{ path: 'old', component: redirecting('/new') }]);
    for (let count = 0; count < 60; count++) await visit('/old');
    expect(router.url).toBe('/new');
  });

  test('a faulty target is logged once', async () => {
    const { router, visit } = await open([{ path: 'old', component: redirecting({ to: '/items/:id' }) }]);
    await visit('/old');
    expect([router.url, takeLogs()]).toEqual(['/old', [expect.stringContaining('missing-param')]]);
  });

  test('on a server it only warns', async () => {
    const routes = [{ path: binding, component: redirecting('/new') }, { path: 'new' }];
    const router = createRouter({ routes, history: requestHistory(`/${binding}`) });
    vi.stubGlobal('document', undefined);
    onTestFinished(() => vi.unstubAllGlobals());
    const { status, location } = await loadPage(router);
    const markup = await renderToString(router);
    await idle();
    expect([status, location, markup.replace(/<!--.*?-->/g, ''), router.url]).toEqual([
      200,
      undefined,
      '',
      `/${binding}`,
    ]);
    expect(takeLogs()).toEqual([expect.stringContaining('[espalier:redirect-on-server]')]);
  });
});

test('a DOM view redirects by navigating while it is built', async () => {
  function checkout(route) {
    void route.router.navigate('../cart', { relativeTo: route, replaceUrl: true });
    return new Text();
  }
  const router = await routerAt('/start', [{ path: 'shop/checkout', component: checkout }, { path: '**' }]);
  document.body.innerHTML = '<espalier-outlet></espalier-outlet>';
  onTestFinished(mountRouter(router));
  await router.navigateByUrl('/shop/checkout');
  await idle();
  expect(stackOf(router)).toBe('/start /shop/cart*');
});
