// `reload()` while a navigation to another URL is under way.

import { parseUrl } from 'espalier';
import { describe, expect, test } from 'vitest';
import { page, routerAt, settle, stackOf } from '../support/router.js';

/** A router on /a, whose layout shows `server.version`. The page /b waits in its `step` until `server.open()`. */
async function setUp(step, options) {
  const { promise, resolve } = Promise.withResolvers();
  const server = { version: 1, open: resolve, loadsOfA: 0, verdictOfA: true };
  const wait = () => promise;
  const children = [
    page('a', 'A', { canActivate: [() => server.verdictOfA], resolve: { count: () => ++server.loadsOfA } }),
    page('b', 'B', step === 'resolver' ? { resolve: { wait } } : { [step]: [wait] }),
    page('c', 'C'),
  ];
  const router = await routerAt(
    '/a',
    [page('', 'Layout', { resolve: { version: () => server.version }, children })],
    options,
  );
  return { router, server, version: () => router.state.root.firstChild.data.version };
}

describe.for(['deferred', 'eager'])('with the %s strategy', (urlUpdateStrategy) => {
  test.for(['canMatch', 'canActivate', 'resolver'])('one that waits in a %s arrives, with fresh data', async (step) => {
    const { router, server, version } = await setUp(step, { urlUpdateStrategy });
    const going = router.navigateByUrl('/b', { state: { kept: true } });
    await settle();
    server.version = 2;
    const reloading = router.reload();
    await settle();
    server.open(true);
    expect([await going, await reloading, version(), server.loadsOfA]).toEqual([true, true, 2, 1]);
    expect([router.history.entry.state, stackOf(router)]).toEqual([{ kept: true }, '/a /b*']);
  });
});

test('one that was asked for in the same tick arrives, and the page that it leaves is not asked again', async () => {
  const { router, server } = await setUp('resolver');
  server.verdictOfA = parseUrl('/b');
  expect(await Promise.all([router.navigateByUrl('/c'), router.reload()])).toEqual([true, true]);
  expect([router.url, server.loadsOfA]).toEqual(['/c', 1]);
});

test('a Back arrives, and changes no entry', async () => {
  const { router } = await setUp('resolver');
  await router.navigateByUrl('/c');
  router.history.back();
  await router.reload();
  expect([router.url, stackOf(router)]).toEqual(['/a', '/a* /c']);
});

test('if it is refused, the page that stays is reloaded', async () => {
  const { router, server, version } = await setUp('canActivate');
  const going = router.navigateByUrl('/b');
  await settle();
  server.version = 2;
  const reloading = router.reload();
  server.open(false);
  expect([await going, await reloading, router.url, version()]).toEqual([false, true, '/a', 2]);
});

test('while a guard holds it, the page that shows can still be redirected', async () => {
  const { router, server } = await setUp('canActivate');
  void router.navigateByUrl('/b');
  await settle();
  server.verdictOfA = parseUrl('/c');
  expect([await router.reload(), router.url]).toEqual([true, '/c']);
});
