import { createRouter, memoryHistory, parseUrl, RedirectCommand } from 'espalier';
import { BehaviorSubject, EMPTY, Subject } from 'rxjs';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { pageOf } from '../support/outlets.js';
import { eventsOf, page, redirect, routerAt, settle, snapshotOf, viewsOf } from '../support/router.js';

const later = (ms, value) => new Promise((resolve) => setTimeout(resolve, ms, value));
const failOnce = (value) => vi.fn(async () => value).mockRejectedValueOnce(new Error('offline'));

afterEach(() => vi.useRealTimers());

describe('on a fake clock, with parent, child, sibling and code at 200 ms each', () => {
  async function timeOf(options, childResolver = () => later(200)) {
    vi.useFakeTimers();
    const child = { path: 'child', resolve: { child: childResolver }, loadComponent: () => later(200, 'Child') };
    const router = await routerAt(
      '/',
      [
        page('parent', 'Parent', { resolve: { parent: () => later(200, 'P') }, children: [child] }),
        page('chat', 'Chat', { outlet: 'side', resolve: { chat: () => later(200) } }),
      ],
      options,
    );
    const start = Date.now();
    const end = router.navigateByUrl('/parent/child(side:chat)').then(() => Date.now());
    await vi.runAllTimersAsync();
    return { elapsed: (await end) - start, data: snapshotOf(router, 'Child').data };
  }

  test("by default only the child's resolver waits, and it sees its parent's data", async () => {
    const { elapsed, data } = await timeOf({}, (route) =>
      later(200, `${route.parent.data.parent}${route.data.parent}`),
    );
    expect([elapsed, data]).toEqual([400, { parent: 'P', child: 'PP' }]);
  });

  test('in parallel all take 200 ms', async () => {
    expect(await timeOf({ resolveStrategy: 'parallel' })).toEqual({ elapsed: 200, data: { parent: 'P' } });
  });

  test("in parallel a child can still await its parent's data", async () => {
    const resolver = async (_route, _state, { parentData }) =>
      (await Promise.all([later(200, 'C'), parentData()]))[1].parent;
    expect(await timeOf({ resolveStrategy: 'parallel' }, resolver)).toEqual({
      elapsed: 200,
      data: { parent: 'P', child: 'P' },
    });
  });
});

describe('resolvers', () => {
  const resolvedBy = (value) => routerAt('/', [page(':id', 'A', { resolve: { value } }), page('x/login', 'Login')]);

  test('an Observable gives its first value and is unsubscribed', async () => {
    const source = new BehaviorSubject('first');
    const router = await resolvedBy(() => source);
    await router.navigateByUrl('/1');
    expect([snapshotOf(router, 'A').data.value, source.observed]).toEqual(['first', false]);
  });

  test('an empty Observable cancels the navigation', async () => {
    const router = await resolvedBy(() => EMPTY);
    const events = eventsOf(router);
    expect(await router.navigateByUrl('/1')).toBe(false);
    expect(events.at(-1)).toMatchObject({ type: 'NavigationCancel', code: 'NoDataFromResolver' });
  });

  test('one may redirect', async () => {
    const router = await resolvedBy(async () => new RedirectCommand(parseUrl('/x/login')));
    expect([await router.navigateByUrl('/1'), router.url]).toEqual([true, '/x/login']);
  });

  test.for(['resolve', 'reject'])('a superseded one is aborted, and its late %s never shows', async (end) => {
    const slow = Promise.withResolvers();
    const resolver = vi.fn(({ params }) => (params.id === '1' ? slow.promise : 'fast'));
    const router = await resolvedBy(resolver);
    const first = router.navigateByUrl('/1');
    await settle();
    await router.navigateByUrl('/2');
    const events = eventsOf(router);
    slow[end]('slow');
    await settle();
    expect(resolver.mock.calls.map((call) => call[2].signal.aborted)).toEqual([true, false]);
    expect([await first, snapshotOf(router, 'A').data.value, events]).toEqual([false, 'fast', []]);
  });

  test('a failure with no error view rejects at once, stops the others, and leaves the page', async () => {
    const hanging = new Subject();
    const router = await routerAt('/a', [
      page('a', 'A'),
      page('b', 'B', { resolve: { x: () => hanging, y: failOnce() } }),
    ]);
    await expect(router.navigateByUrl('/b')).rejects.toThrow('offline');
    expect([pageOf(router), router.history.entry.url, hanging.observed]).toEqual(['A', '/a', false]);
  });

  test('reload() runs them again and keeps the history', async () => {
    let count = 0;
    const router = await resolvedBy(() => ++count);
    await router.navigateByUrl('/1', { state: { kept: true } });
    const { entry } = router.history;
    expect(await router.reload()).toBe(true);
    expect([snapshotOf(router, 'A').data.value, router.history.entry]).toEqual([2, entry]);
  });
});

test('the title is that of the deepest primary route, formatted', async () => {
  const history = { ...memoryHistory(), setTitle: vi.fn() };
  const routes = [
    page('users', 'Users', {
      title: 'Users',
      children: [page('new', 'New'), page(':id', 'User', { title: async ({ params }) => `User ${params.id}` })],
    }),
    page('chat', 'Chat', { outlet: 'side', title: 'Chat' }),
  ];
  const router = createRouter({ routes, history, formatTitle: (title) => (title ? `${title} · App` : 'App') });
  for (const url of ['/users/7(side:chat)', '/users/7?q=1', '/users/new', '/(side:chat)'])
    await router.navigateByUrl(url);
  expect(history.setTitle.mock.calls.flat()).toEqual(['User 7 · App', 'User 7 · App', 'Users · App', 'App']);
});

describe.for([
  ['loadComponent', 'Lazy'],
  ['loadChildren', [page('', 'Lazy')]],
])('%s', ([key, loaded]) => {
  const lazyRouter = (load, rest) => routerAt('/a', [page('a', 'A'), { path: 'lazy/:id', [key]: load, ...rest }]);

  test('loads once, shared by navigations and preloads, and takes a default export', async () => {
    const chunk = Promise.withResolvers();
    const load = vi.fn(() => chunk.promise);
    const router = await lazyRouter(load);
    const outcomes = [router.preload('/lazy/0'), router.navigateByUrl('/lazy/1')];
    await settle();
    outcomes.push(router.navigateByUrl('/lazy/2'));
    await settle();
    chunk.resolve({ default: loaded });
    expect(await Promise.all(outcomes)).toEqual([undefined, false, true]);
    await router.navigateByUrl('/lazy/3');
    expect([viewsOf(router), load.mock.calls.length]).toEqual([{ Lazy: { id: '3' } }, 1]);
  });

  test('is tried again after a failure', async () => {
    const router = await lazyRouter(failOnce(loaded));
    await expect(router.navigateByUrl('/lazy/1')).rejects.toThrow('offline');
    expect([await router.navigateByUrl('/lazy/1'), pageOf(router)]).toEqual([true, 'Lazy']);
  });

  test('shows the error view at the URL asked for, until a retry', async () => {
    const router = await lazyRouter(failOnce(loaded), { errorComponent: 'Oops' });
    await expect(router.navigateByUrl('/lazy/1?q=1')).rejects.toThrow('offline');
    expect([pageOf(router), router.history.entry.url]).toEqual(['Oops', '/lazy/1?q=1']);
    await router.reload();
    expect(pageOf(router)).toBe('Lazy');
  });

  test('a module with no default export is a clear error', async () => {
    const router = await lazyRouter(async () => ({ [Symbol.toStringTag]: 'Module', named: loaded }));
    await expect(router.navigateByUrl('/lazy/1')).rejects.toThrow(/load-result.*"\/lazy\/:id".*default export/);
  });
});

test('code is not loaded for a user whom a guard refuses', async () => {
  const load = vi.fn();
  const router = await routerAt('/', [
    { path: 'a', canMatch: [() => false], loadChildren: load },
    { path: 'a', canActivate: [() => false], loadComponent: load },
  ]);
  expect(await router.navigateByUrl('/a')).toBe(false);
  expect(load).not.toHaveBeenCalled();
});

test('match() and preload() change nothing, even if a guard tries to', async () => {
  const never = vi.fn();
  const meddle = async (_route, _segments, _snapshot, tools) => {
    void router.navigateByUrl('/');
    await settle();
    return !(await tools.router.navigateByUrl('/'));
  };
  const loadComponent = vi.fn(async () => 'B');
  const lazy = [{ path: ':id', loadComponent, canActivate: [never], resolve: { never } }];
  const router = await routerAt('/a', [
    page('a', 'A'),
    redirect('old', 'b'),
    { path: 'b', canMatch: [meddle], loadChildren: async () => lazy },
  ]);

  expect(await router.match('/old/7')).toMatchObject({ url: '/b/7', params: { id: '7' } });
  expect(await router.match('/nowhere')).toBeNull();
  expect(loadComponent).not.toHaveBeenCalled();
  await router.preload({ to: '/b/:id', params: { id: 1 } });
  expect(loadComponent).toHaveBeenCalledOnce();
  expect([router.url, never.mock.calls]).toEqual(['/a', []]);
});
