// Calls that meet a navigation which is still under way, or a router that has shown nothing yet.

import { createRouter, memoryHistory, parseUrl } from 'espalier';
import { describe, expect, test } from 'vitest';
import { liveRouteOf, pageOf } from '../support/outlets.js';
import { page, redirect, routerAt, settle, stackOf } from '../support/router.js';

/** A router on /a, /b, where the guard of each page gives `verdicts[name]`, or else true. */
async function guardedRouter(options) {
  const verdicts = { slow: new Promise(() => {}), no: false };
  const guard = ({ params }) => verdicts[params.name] ?? true;
  const router = await routerAt('/a', [page(':name', 'Page', { canActivate: [guard] })], options);
  await router.navigateByUrl('/b');
  return { router, verdicts };
}

describe.for(['deferred', 'eager'])('with the %s strategy', (urlUpdateStrategy) => {
  test.for([
    ['/no', /^\/a \/b\*/],
    ['/c', /^\/a \/b \/c\*$/],
  ])('a replace that %s supersedes leaves its entry as it was', async ([url, stack]) => {
    const { router } = await guardedRouter({ urlUpdateStrategy });
    void router.navigateByUrl('/slow', { replaceUrl: true });
    await settle();
    await router.navigateByUrl(url);
    expect(stackOf(router)).toMatch(stack);
  });

  test('a Back that is redirected and then refused changes no entry', async () => {
    const { router, verdicts } = await guardedRouter({ urlUpdateStrategy });
    verdicts.a = parseUrl('/no');
    router.history.back();
    await settle();
    expect(stackOf(router)).toBe('/a /b*');
  });

  test('a reload that supersedes a navigation and is redirected has the right address', async () => {
    const { router, verdicts } = await guardedRouter({ urlUpdateStrategy });
    void router.navigateByUrl('/slow');
    await settle();
    verdicts.b = parseUrl('/login');
    await router.reload();
    expect([router.url, router.history.entry.url]).toEqual(['/login', '/login']);
  });
});

test.for(['/b', { fragment: 'x' }])('a reload that %j supersedes still runs the guards', async (target) => {
  const { router, verdicts } = await guardedRouter();
  verdicts.b = parseUrl('/login');
  void router.reload();
  await router.navigate(target);
  expect(router.url).toBe('/login');
});

describe('resetConfig', () => {
  const table = (name, canActivate) => [
    page('app', 'App', {
      children: [page('a', name, { canActivate }), page('b', 'B'), page('chat', 'Chat', { outlet: 'side' })],
    }),
  ];

  test('during a navigation takes effect at the next', async () => {
    const verdict = Promise.withResolvers();
    const router = await routerAt('/app/b', table('Old', [() => verdict.promise]));
    const app = liveRouteOf(router, 'App');
    const outcome = router.navigateByUrl('/app/a');
    await settle();
    router.resetConfig(table('New'));
    verdict.resolve(true);
    await outcome;
    await router.navigateByUrl('/app/a');
    expect([pageOf(router), liveRouteOf(router, 'App') === app]).toEqual(['App[New]', true]);
  });

  test('keeps open outlets open', async () => {
    const router = await routerAt('/app/(a//side:chat)', table('A'));
    router.resetConfig(table('A'));
    expect(router.href({ to: '/app/b' })).toBe('/app/(b//side:chat)');
  });

  test('takes the same array after the app has changed it', async () => {
    const routes = table('A');
    const router = await routerAt('/app/a', routes);
    routes[0].children.push(page('tip', 'Tip', { outlet: 'help' }));
    router.resetConfig(routes);
    await router.navigate({ outlets: { help: 'tip' } });
    expect(router.url).toBe('/app/(a//help:tip)');
  });
});

describe('an amendment', () => {
  const tip = page('tip', 'Tip', { outlet: 'side' });
  const routes = [
    redirect('old', 'u/1'),
    page('u/:id', 'User'),
    page('lazy', 'Lazy', { loadChildren: async () => [page('a', 'A', { children: [tip] })] }),
  ];
  const routerOn = (url) => createRouter({ routes, history: memoryHistory(url) });

  test('before the first page builds on the deep link, and start() lets it finish', async () => {
    const router = routerOn('/u/7?a=1');
    void router.navigate({ queryParams: { b: 2 } });
    expect([await router.start(), router.url]).toEqual([true, '/u/7?a=1&b=2']);
  });

  test('of the first load leaves no entry behind', async () => {
    const router = routerOn('/old');
    void router.start();
    await router.navigate({ queryParams: { b: 2 } });
    expect(stackOf(router)).toBe('/u/1?b=2*');
  });

  test('keeps the state, and an outlet that still waits for its table', async () => {
    const router = await routerAt('/u/1', routes);
    void router.navigate({ to: '/lazy/a', outlets: { side: 'tip' } }, { state: { kept: true } });
    await router.navigate({ queryParams: { b: 2 } });
    expect(router.history.entry).toMatchObject({ url: '/lazy/a/(side:tip)?b=2', state: { kept: true } });
  });
});
