import { parseUrl, RedirectCommand } from 'espalier';
import { EMPTY, Observable, of } from 'rxjs';
import { describe, expect, test, vi } from 'vitest';
import { liveRouteOf } from '../support/outlets.js';
import { eventsOf, page, routerAt, settle, viewsOf } from '../support/router.js';

const KINDS = ['canMatch', 'canDeactivate', 'canActivateChild', 'canActivate'];

/** A router at /from, where going to /to/child meets `guards` as guards of that kind. */
function guardedBy(kind, guards, options) {
  const key = { [kind]: guards };
  const routes = [
    page('from', 'From', kind === 'canDeactivate' && key),
    page('to', 'To', { ...(kind !== 'canDeactivate' && key), children: [page('child', 'Child')] }),
    page('**', 'Other'),
  ];
  return routerAt('/from', routes, options);
}

test('guards run in order: match, leave from the inside, then enter from the outside', async () => {
  const log = [];
  const guarded = (path, children) => ({
    ...page(path, path, { children }),
    ...Object.fromEntries(KINDS.map((kind) => [kind, [async () => Boolean(log.push(`${kind} ${path}`))]])),
  });
  const router = await routerAt('/a/b', [guarded('a', [guarded('b')]), guarded('c', [guarded('d', [guarded('e')])])]);
  log.length = 0;
  await router.navigateByUrl('/c/d/e');
  expect(log.join(', ')).toBe(
    'canMatch c, canMatch d, canMatch e, canDeactivate b, canDeactivate a, canActivate c, ' +
      'canActivateChild c, canActivate d, canActivateChild d, canActivateChild c, canActivate e',
  );
});

describe.for(KINDS)('%s', (kind) => {
  const refused = kind === 'canMatch' ? [true, { Other: {} }] : [false, { From: {} }];

  test.for([(value) => value, async (value) => value, of])(
    'refuses, and later guards do not run (form %#)',
    async (wrap) => {
      const later = vi.fn(() => true);
      const router = await guardedBy(kind, [() => wrap(true), () => wrap(false), later]);
      expect([await router.navigateByUrl('/to/child'), viewsOf(router)]).toEqual(refused);
      expect(later).not.toHaveBeenCalled();
    },
  );

  test.for([
    () => parseUrl('/login'),
    () => new RedirectCommand(parseUrl('/login')),
    () => Promise.reject(new RedirectCommand(parseUrl('/login'))),
  ])('redirects (form %#)', async (guard) => {
    const router = await guardedBy(kind, [vi.fn(() => true).mockImplementationOnce(guard)]);
    expect(await router.navigateByUrl('/to/child')).toBe(true);
    expect([router.url, router.history.entry.index]).toEqual(['/login', 1]);
  });

  test.for([undefined, '/login', EMPTY])(
    'fails on a verdict that is none (%#), and names the route',
    async (verdict) => {
      const router = await guardedBy(kind, [() => verdict]);
      await expect(router.navigateByUrl('/to/child')).rejects.toThrow(new RegExp(`${kind}.*"/(from|to)`));
      expect(router.url).toBe('/from');
    },
  );

  test('gets the signal, the context and the router last', async () => {
    const guard = vi.fn(() => true);
    const context = {};
    const router = await guardedBy(kind, [guard], { context });
    await router.navigateByUrl('/to/child');
    const [call] = guard.mock.calls;
    expect(call).toHaveLength({ canMatch: 4, canDeactivate: 5 }[kind] ?? 3);
    expect(call.at(-1).context).toBe(context);
    expect(call.at(-1).router).toBe(router);
    expect(call.at(-1).signal.aborted).toBe(false);
  });

  test('when superseded, is aborted and unsubscribed, and its navigation gives false at once', async () => {
    const teardown = vi.fn();
    const guard = vi.fn(() => true).mockImplementationOnce(() => new Observable(() => teardown));
    const router = await guardedBy(kind, [guard]);
    const first = router.navigateByUrl('/to/child');
    await settle();
    const second = router.navigateByUrl('/other');
    expect(guard.mock.calls[0].at(-1).signal.aborted).toBe(true);
    expect(teardown).toHaveBeenCalledOnce();
    expect([await first, await second, router.url]).toEqual([false, true, '/other']);
  });
});

test.for([
  ['return a UrlTree', (url) => () => parseUrl(url)],
  ['do so after a wait', (url) => async () => parseUrl(url)],
  [
    'navigate',
    (url) =>
      (_route, _state, { router }) => (router.navigateByUrl(url).catch(() => {}), false),
  ],
  [
    'navigate after a wait',
    (url) =>
      async (_route, _state, { router }) => {
        await Promise.resolve();
        router.navigateByUrl(url).catch(() => {});
        return false;
      },
  ],
])('guards that %s to each other end in an error that shows the cycle', async ([, guardTo]) => {
  const router = await routerAt('/', [
    page('a', 'A', { canActivate: [guardTo('/b')] }),
    page('b', 'B', { canActivate: [guardTo('/a')] }),
  ]);
  const events = eventsOf(router);
  await router.navigateByUrl('/a').catch(() => {});
  await settle();
  expect(events.at(-1).error.message).toMatch(/redirect-loop.*("\/a" -> "\/b" -> "\/a"|"\/b" -> "\/a" -> "\/b")/);
  expect([router.url, router.currentNavigation.value]).toEqual(['/', null]);
});

test('a view can guard its own route until it takes the guard off', async () => {
  const router = await guardedBy('canActivate', []);
  const remove = liveRouteOf(router, 'From').addLeaveGuard((next) => next.url !== '/to');
  expect(await router.navigateByUrl('/from?q=1')).toBe(true);
  expect(await router.navigateByUrl('/to')).toBe(false);
  remove();
  expect(await router.navigateByUrl('/to')).toBe(true);
});

test.for([
  ['paramsChange', [true, true, false, false]],
  ['paramsOrQueryParamsChange', [true, true, true, false]],
  ['pathParamsChange', [true, false, false, false]],
  ['pathParamsOrQueryParamsChange', [true, false, true, false]],
  ['always', [true, true, true, true]],
  [(from, to) => from.fragment !== to.fragment, [false, false, false, true]],
])('runGuardsAndResolvers: %s', async ([runGuardsAndResolvers, expected]) => {
  const [guard, resolver] = [vi.fn(() => true), vi.fn(() => 'value')];
  const router = await routerAt('/1', [
    page(':id', 'A', { runGuardsAndResolvers, canActivate: [guard], resolve: { resolver } }),
  ]);
  for (const [index, url] of ['/2', '/2;m=1', '/2;m=1?q=1', '/2;m=1?q=1#f'].entries()) {
    vi.clearAllMocks();
    await router.navigateByUrl(url);
    expect([guard.mock.calls.length, resolver.mock.calls.length]).toEqual([+expected[index], +expected[index]]);
    expect(router.state.root.firstChild.data).toEqual({ resolver: 'value' });
  }
});
