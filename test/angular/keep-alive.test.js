import '@angular/compiler';
import { DestroyRef, inject } from '@angular/core';
import * as ng from '@angular/router';
import { provideKeepAlive, withPatterns } from 'espalier/angular';
import { expect, test } from 'vitest';
import { randomOf } from '../angular-parity/harness/random.js';
import { component, flatten, startApp } from './support.js';

const page = (path, name, rest) => ({ path, component: component(name), ...rest });
const kept = (path, name, rest) => page(path, name, { keepAlive: true, ...rest });
const alive = ({ component }) => component.instances.map((instance) => !instance.isDestroyed);

async function visit(routes, urls, options, features) {
  const app = await startApp(withPatterns([page('', 'Home', { pathMatch: 'full' }), ...routes]), {
    providers: [provideKeepAlive(options)],
    features,
  });
  for (const url of urls) await app.go(url);
  expect(app.errors).toEqual([]);
  return app;
}

test('the same component comes back, with the new query in its input', async () => {
  const List = component('List', { inputs: ['q'], template: '[{{ q }}]' });
  const plain = page('b', 'B');
  const app = await visit(
    [{ path: 'a', keepAlive: true, loadComponent: async () => List }, plain],
    ['/a?q=1', '/b', '/a?q=2'],
  );
  expect([List.instances.length, app.document.querySelector('x-list').textContent, alive(plain)]).toEqual([
    1,
    '[2]',
    [false],
  ]);
});

test('it comes back only at the path where it was left', async () => {
  const user = kept('u/:id?', 'User');
  const app = await visit([user], ['/u/1', '/u/2', '/', '/u/1', '/', '/u/2']);
  expect(user.component.instances.map(({ route }) => route.snapshot.params.id)).toEqual(['2', '1']);
  expect(app.router.routerState.root.firstChild).toBe(user.component.instances[0].route);
});

test('the one that was left longest ago is destroyed, but never on its way back', async () => {
  const [a, b, c] = ['a', 'b', 'c'].map((path) => kept(path, path));
  const app = await visit([a, b, c], ['/a', '/b', '/c', '/a'], { limit: 2 });
  expect([a, b, c].map(alive)).toEqual([[true], [true], [true]]);
  await app.go('/');
  expect([a, b, c].map(alive)).toEqual([[true], [false], [true]]);
  await app.go('/b');
  expect(alive(b)).toEqual([false, true]);
});

test('the components around it are kept with it, and go with it', async () => {
  const [list, other] = [kept('list', 'List'), page('other', 'Other')];
  const shell = page('app', 'Shell', { children: [{ path: 'in', children: [list, other] }] });
  const app = await visit([shell, kept('x', 'X')], ['/app/in/list', '/app/in/other', '/', '/app/in/list', '/'], {
    limit: 1,
  });
  expect([shell, list, other].map(alive)).toEqual([[true], [true], [false]]);
  await app.go('/x');
  await app.go('/');
  expect([shell, list].map(alive)).toEqual([[false], [false]]);
});

test('a kept parent shows whichever child the URL names', async () => {
  const [a, b] = [page('a', 'A'), page('b', 'B')];
  const parent = kept('p', 'Parent', { children: [a, b] });
  const app = await visit([parent], ['/p/a', '/', '/p/b']);
  expect([parent, a, b].map(alive)).toEqual([[true], [false], [true]]);
  expect(app.document.querySelectorAll('x-parent x-b, x-a')).toHaveLength(1);
});

test('a hidden child never moves into another instance of its parent', async () => {
  const child = kept('c', 'Child');
  const parent = kept('p/:id', 'Parent', { children: [child] });
  await visit([parent], ['/p/1/c', '/p/1', '/p/2', '/', '/p/1/c']);
  expect([parent, child].map(alive)).toEqual([
    [true, true],
    [true, true],
  ]);
});

test('it works in a named outlet, also below a route with no component', async () => {
  const thread = kept(':id', 'Thread');
  const chat = kept('chat', 'Chat', { outlet: 'modal' });
  const open = '/a(modal:chat//side:inbox/1)';
  const app = await visit(
    [page('a', 'A'), chat, { path: 'inbox', outlet: 'side', children: [thread] }],
    [open, '/a', open],
  );
  expect([chat, thread].map(alive)).toEqual([[true], [true]]);
  expect(app.document.querySelectorAll('x-chat, x-thread')).toHaveLength(2);
});

test('hidden components are destroyed with the app', async () => {
  const a = kept('a', 'A');
  (await visit([a], ['/a', '/'])).close();
  expect(alive(a)).toEqual([false]);
});

test.for([1, 2, 3, 4, 5, 6])('random walk %i shows the right components, and leaks none', async (seed) => {
  const random = randomOf(seed);
  const all = [];
  function view(path, name, rest) {
    all.push(page(path, name, { keepAlive: random.chance(0.5), ...rest }));
    return all.at(-1);
  }
  const children = [
    view('a/:x?', 'A', { children: [view('z', 'Z')] }),
    { path: 'g', children: [view('h', 'H'), view('i', 'I')] },
    view('s', 'S', { outlet: 'side' }),
  ];
  const routes = [view('p/:id', 'P', { children }), view('q', 'Q'), view('m/:k', 'M', { outlet: 'modal' })];
  const app = await visit(routes, [], { limit: seed % 4 });

  for (let step = 0; step < 25; step++) {
    const child = random.pick(['a', 'a/1', 'a/1/z', 'g/h', 'g/i']);
    const path = random.chance(0.3) ? '/q' : `/p/${random.pick([1, 2])}/${random.pick([child, `(${child}//side:s)`])}`;
    await app.go(path + random.pick(['', '(modal:m/1)', '(modal:m/2)']));
    const shown = flatten(app.router.routerState.root).filter((route) => route.component?.label);
    const tags = Array.from(app.document.querySelectorAll('router-outlet + :not(router-outlet)'), (el) => el.localName);
    expect(tags.sort()).toEqual(shown.map((route) => `x-${route.component.label.toLowerCase()}`).sort());
    for (const route of shown) {
      expect(route.component.instances.filter((each) => each.route === route && !each.isDestroyed)).toHaveLength(1);
    }
  }
  expect(app.errors).toEqual([]);
  app.close();
  expect(all.flatMap(alive)).not.toContain(true);
});

const cleanUp = ng.withAutoCleanupInjectors ?? ng.withExperimentalAutoCleanupInjectors;

test.runIf(cleanUp)(
  "a hidden component's route providers outlast Angular's clean-up, until it is evicted",
  async () => {
    let isDestroyed = false;
    class Service {
      stop = inject(DestroyRef).onDestroy(() => (isDestroyed = true));
    }
    const A = component('A', { setUp: () => ({ service: inject(Service) }) });
    const routes = [{ path: 'a', component: A, keepAlive: true, providers: [Service] }, kept('b', 'B')];
    const app = await visit(routes, ['/a', '/', '/b'], { limit: 1 }, [cleanUp()]);
    expect(isDestroyed).toBe(false);
    await app.go('/');
    await app.go('/b');
    expect(isDestroyed).toBe(true);
  },
);

test.runIf(ng.withRouterResources)("an evicted route's resources are destroyed", async () => {
  let isDestroyed = false;
  const resources = () => (inject(DestroyRef).onDestroy(() => (isDestroyed = true)), {});
  const app = await visit([kept('a', 'A', { resources }), kept('b', 'B')], ['/a', '/b'], { limit: 1 }, [
    ng.withRouterResources(),
  ]);
  expect(isDestroyed).toBe(false);
  await app.go('/');
  expect(isDestroyed).toBe(true);
});

test('a bad limit is refused', () => {
  expect(() => provideKeepAlive({ limit: -1 })).toThrow('`limit` must be a number from 0 up');
});
