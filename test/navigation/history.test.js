import { createRouter, memoryHistory, parseUrl, RedirectCommand } from 'espalier';
import { expect, test, vi } from 'vitest';
import { fromStoredState, toStoredState } from '../../src/history/stamp.js';
import { eventsOf, page, redirect, routerAt, settle, stackOf, viewsOf } from '../support/router.js';

async function visit(urls, options) {
  const gate = { allows: true };
  const routes = [redirect('old', 'new'), page(':name', 'Page', { canActivate: [() => gate.allows] })];
  const router = await routerAt(urls[0], routes, options);
  for (const url of urls.slice(1)) await router.navigateByUrl(url);
  return { router, history: router.history, gate };
}

test('Back and Forward show their entries, and a push drops those ahead', async () => {
  const { router, history } = await visit(['/a', '/b', '/c']);
  history.go(-2);
  await settle();
  expect(router.url).toBe('/a');
  history.forward();
  await settle();
  await router.navigateByUrl('/d');
  expect(stackOf(router)).toBe('/a /b /d*');
});

test.for([
  [{ replaceUrl: true }, '/a /c*'],
  [{ skipLocationChange: true }, '/a /b*'],
  [{ browserUrl: '/shown' }, '/a /b /shown*'],
])('%j', async ([extras, stack]) => {
  const { router } = await visit(['/a', '/b']);
  await router.navigateByUrl('/c', extras);
  await router.reload();
  expect([router.url, stackOf(router)]).toEqual(['/c', stack]);
});

test('a redirect leaves no entry of its own', async () => {
  expect(stackOf((await visit(['/old', '/a', '/old'])).router)).toBe('/new /a /new*');
});

test('state and the real URL behind a browserUrl come back with their entry', async () => {
  const { router, history } = await visit(['/a']);
  await router.navigateByUrl('/modal', { browserUrl: '/photo', state: { from: 'a' } });
  await router.navigateByUrl('/b');
  const events = eventsOf(router);
  history.back();
  await settle();
  expect(events[0]).toMatchObject({
    type: 'NavigationStart',
    navigationTrigger: 'popstate',
    restoredState: { from: 'a' },
  });
  expect([router.url, history.entry.url, history.entry.state]).toEqual(['/modal', '/photo', { from: 'a' }]);
});

test.for(['deferred', 'eager'])(
  'with the %s strategy, a refused move leaves the history as it was',
  async (urlUpdateStrategy) => {
    const { router, history, gate } = await visit(['/a', '/b', '/c', '/d'], { urlUpdateStrategy });
    history.back();
    await settle();
    gate.allows = false;
    for (const distance of [-1, -2, 1]) {
      history.go(distance);
      await settle();
      expect([router.url, history.entry.url]).toEqual(['/c', '/c']);
    }
    expect(stackOf(router)).toBe('/a /b /c* /d');
  },
);

test('the eager strategy shows the address at once, and takes it back if refused', async () => {
  const { router, history, gate } = await visit(['/a'], { urlUpdateStrategy: 'eager' });
  const verdict = Promise.withResolvers();
  gate.allows = verdict.promise;
  void router.navigateByUrl('/b');
  await settle();
  const outcome = router.navigateByUrl('/c');
  await settle();
  expect([history.entry.url, history.entry.index, router.url]).toEqual(['/c', 1, '/a']);
  verdict.resolve(false);
  expect(await outcome).toBe(false);
  expect([history.entry.url, history.entry.index]).toEqual(['/a', 0]);
});

test('a guard that redirects a Back takes the place of that entry', async () => {
  const { router, history, gate } = await visit(['/a', '/b']);
  vi.spyOn(gate, 'allows', 'get').mockReturnValue(true).mockReturnValueOnce(parseUrl('/login'));
  history.back();
  await settle();
  expect(stackOf(router)).toBe('/login* /b');
});

test("a redirect's extras apply", async () => {
  const hide = () => new RedirectCommand(parseUrl('/404'), { browserUrl: '/secret', state: { why: 'hidden' } });
  const router = await routerAt('/', [page('secret', 'Secret', { canActivate: [hide] }), page('404', 'NotFound')]);
  expect(await router.navigateByUrl('/secret')).toBe(true);
  expect(viewsOf(router)).toEqual({ NotFound: {} });
  expect(router.history.entry).toMatchObject({ url: '/secret', state: { why: 'hidden' } });
});

test("a guard's redirect keeps the extras that steer the plug-ins", async () => {
  const { router, gate } = await visit(['/a']);
  vi.spyOn(gate, 'allows', 'get').mockReturnValue(true).mockReturnValueOnce(parseUrl('/login'));
  const extrasOf = {};
  router.currentNavigation.subscribe((navigation) => (extrasOf[navigation?.url] = navigation?.extras));
  await router.navigateByUrl('/b', { scroll: 'manual', focusReset: 'manual', info: 1 });
  expect(extrasOf['/login']).toMatchObject({ scroll: 'manual', focusReset: 'manual', info: 1 });
});

test('the same URL is skipped, unless asked for', async () => {
  const { router } = await visit(['/a']);
  const events = eventsOf(router);
  expect(await router.navigateByUrl('/a')).toBe(false);
  expect(events.map(({ type }) => type)).toEqual(['NavigationSkipped']);
  expect(await router.navigateByUrl('/a', { onSameUrlNavigation: 'reload' })).toBe(true);
  expect(stackOf(router)).toBe('/a*');
});

test('a write that the history refuses fails that navigation only', async () => {
  const { router, history } = await visit(['/a']);
  const cause = new Error('Too many calls');
  vi.spyOn(history, 'push').mockImplementationOnce(() => {
    throw cause;
  });
  await expect(router.navigateByUrl('/b')).rejects.toMatchObject({ code: 'history-write', cause });
  expect([router.url, history.entry.url]).toEqual(['/a', '/a']);
  expect(await router.navigateByUrl('/b')).toBe(true);
});

test('a first load shows its page even if the history cannot be written', async () => {
  const history = memoryHistory('/a');
  const logged = vi.spyOn(console, 'error').mockImplementation(() => {});
  history.replace = () => {
    throw new Error('Sandboxed');
  };
  const router = createRouter({ routes: [page('a', 'A')], history });
  expect(await router.start()).toBe(true);
  expect(logged).toHaveBeenCalledOnce();
  logged.mockRestore();
});

test("an app's serializer reads and writes every URL, and cannot lead off the site", async () => {
  const urlSerializer = {
    parse: (url) => parseUrl(url.replaceAll('_', '%20')),
    serialize: (tree) => `/${String(tree).replaceAll('%20', '_')}`,
  };
  const { router } = await visit(['/a_b'], { urlSerializer });
  expect([router.url, router.state.params.name, router.href(['/c d'])]).toEqual(['/a_b', 'a b', '/c_d']);
});

test('version 1 of a stored entry opens whole', () => {
  const stored = { draft: 'x', espalier: { version: 1, index: 4, key: 'k', routerUrl: '/a(modal:b)' } };
  const entry = { url: '/b', routerUrl: '/a(modal:b)', state: { draft: 'x' }, index: 4, key: 'k' };
  expect(fromStoredState(stored, '/b', 0)).toEqual(entry);
  expect(toStoredState(entry)).toEqual(stored);
});

test.for([null, 'text', 7, { espalier: null }, { espalier: { index: 'x', key: 1, routerUrl: {} } }])(
  'a foreign or damaged history.state, %j, is a fresh entry',
  (stored) => {
    expect(fromStoredState(stored, '/a', 3)).toEqual({ url: '/a', index: 3, key: expect.any(String) });
  },
);

test('memory history keeps its last 1,000 entries, and a push after Back frees no older one', () => {
  const history = memoryHistory('/0');
  for (let count = 1; count <= 2500; count++) history.push({ url: `/${count}` });
  const urlAfter = (distance) => (history.go(distance), history.entry.url);
  expect([-1000, -999, -1, 0.5, 1000, 999, -998].map(urlAfter)).toEqual([
    '/2500',
    '/1501',
    '/1501',
    '/1501',
    '/1501',
    '/2500',
    '/1502',
  ]);
  history.push({ url: '/new' });
  expect([1, -3, -2].map(urlAfter)).toEqual(['/new', '/new', '/1501']);
});
