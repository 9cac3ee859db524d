import { tracing } from 'espalier';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { liveRouteOf, pageOf } from '../support/outlets.js';
import { eventsOf, page, redirect, routerAt, settle } from '../support/router.js';

const routes = [redirect('old', 'a/1'), page('a/:id', 'A'), page('b', 'B'), page('c', 'C')];
const boom = () => {
  throw new Error('boom');
};

let logged;
beforeEach(() => (logged = vi.spyOn(console, 'error').mockImplementation(() => {})));
afterEach(() => vi.restoreAllMocks());

test('the tracing plug-in logs every event', async () => {
  const lines = [];
  await routerAt('/old', routes, { plugins: [tracing((line) => lines.push(line))] });
  expect(lines).toEqual([
    '#1 NavigationStart /old',
    '#1 RoutesRecognized /old -> /a/1',
    '#1 GuardsCheckStart /old -> /a/1',
    '#1 ChildActivationStart /',
    '#1 ActivationStart /a/:id',
    '#1 GuardsCheckEnd /old -> /a/1',
    '#1 ResolveStart /old -> /a/1',
    '#1 ResolveEnd /old -> /a/1',
    '#1 ActivationEnd /a/:id',
    '#1 ChildActivationEnd /',
    '#1 NavigationEnd /old -> /a/1',
  ]);
});

test('currentNavigation follows each navigation, and can abort it', async () => {
  const router = await routerAt('/b', routes);
  const seen = [];
  router.currentNavigation.subscribe((navigation) => seen.push(navigation?.url ?? null));
  void router.navigateByUrl('/a/1');
  await router.navigateByUrl('/c');
  const aborted = router.navigateByUrl('/b');
  router.currentNavigation.value.abort();
  expect([await aborted, router.url]).toEqual([false, '/c']);
  expect(seen).toEqual([null, '/a/1', '/c', null, '/b', null]);
});

test('listeners, hooks and plug-ins that throw are logged and stop nothing', async () => {
  const plugins = [() => ({ onTask: boom, aroundCommit: boom, dispose: boom })];
  const router = await routerAt('/1', [page(':id', 'A', { resolve: { x: () => 1 } })], {
    plugins,
    shouldReuseRoute: boom,
  });
  const { params } = liveRouteOf(router, 'A');
  for (const source of [router.events, router.currentNavigation, params]) source.subscribe(boom);
  const listener = vi.fn();
  params.subscribe(listener);
  expect(await router.navigateByUrl('/2')).toBe(true);
  expect(listener).toHaveBeenLastCalledWith({ id: '2' });
  expect(logged).toHaveBeenCalledWith(new Error('boom'));
  router.dispose();
});

test.for([
  'NavigationStart',
  'RoutesRecognized',
  'ActivationStart',
  'GuardsCheckEnd',
  'ResolveEnd',
  'ActivationEnd',
  'NavigationEnd',
])('a navigation started on %s wins, and the two do not mix their events', async (type) => {
  const router = await routerAt('/a/1', routes);
  const events = eventsOf(router);
  router.events.subscribe((event) => event.type === type && event.url === '/b' && router.navigateByUrl('/c'));
  await router.navigateByUrl('/b');
  await settle();
  expect([router.url, router.history.entry.url, pageOf(router)]).toEqual(['/c', '/c', 'C']);
  const ids = events.map(({ id }) => id);
  expect(ids).toEqual(ids.toSorted());
  expect(events.filter((event) => /Navigation(End|Cancel)/.test(event.type))).toHaveLength(2);
});

test('a plug-in may hold the commit back, and a superseded commit does nothing', async () => {
  const held = [];
  const plugin = () => ({ aroundCommit: (commit, { url }) => (url === '/b' ? held.push(commit) : commit()) });
  const router = await routerAt('/a/1', routes, { plugins: [plugin] });
  const outcome = router.navigateByUrl('/b');
  await settle();
  expect(router.url).toBe('/a/1');
  await router.navigateByUrl('/c');
  held[0]();
  expect([await outcome, router.url]).toEqual([false, '/c']);
});

test('dispose() ends the navigation under way, the views and the listening', async () => {
  const guard = vi.fn(() => new Promise(() => {}));
  const dispose = vi.fn();
  const router = await routerAt('/b', [...routes, page('slow', 'Slow', { canActivate: [guard] })], {
    plugins: [() => ({ dispose })],
  });
  await router.navigateByUrl('/c');
  const outcome = router.navigateByUrl('/slow');
  await settle();
  router.dispose();
  router.dispose();
  router.history.back();
  expect([await outcome, await router.navigateByUrl('/a/1'), router.url, pageOf(router)]).toEqual([
    false,
    false,
    '/c',
    '',
  ]);
  expect([guard.mock.calls[0][2].signal.aborted, dispose.mock.calls.length]).toEqual([true, 1]);
});

test('resolveNavigationPromiseOnError gives false in place of a rejection', async () => {
  const router = await routerAt('/b', routes, { resolveNavigationPromiseOnError: true });
  expect(await router.navigateByUrl('/nowhere')).toBe(false);
});
