// Routers on one table share its index, as a server makes a router for each request.

import { createRouter, memoryHistory } from 'espalier';
import { expect, test } from 'vitest';
import { levelCache } from '../../src/match/level.js';
import { page } from '../support/router.js';

const routerOn = (routes, options) => createRouter({ routes, history: memoryHistory(), ...options });
const leafOf = (route) => (route?.firstChild ? leafOf(route.firstChild) : route);
const shownAt = async (router, url) => leafOf((await router.match(url))?.root)?.component;

test('a table is indexed once', () => {
  const routes = [page('a', 'A')];
  expect(levelCache()(routes)).toBe(levelCache()(routes));
});

const CHANGES = [
  ['a route is added', (routes) => routes.push(page('new', 'New')), '/new'],
  ['a route is swapped', (routes) => (routes[0] = page('a', 'New')), '/a'],
  ['a path is changed', (routes) => Object.assign(routes[0], page('new', 'New')), '/new'],
  ['an outlet is changed', (routes) => Object.assign(routes[0], page('a', 'New', { outlet: 'side' })), '/(side:a)'],
  ['a child is added', (routes) => routes[1].children.push(page('new', 'New')), '/b/new'],
];

test.for(CHANGES)('when %s in place, resetConfig and a new router both see it', async ([, change, url]) => {
  for (const isReset of [true, false]) {
    const routes = [page('a', 'A'), page('b', 'B', { children: [page('c', 'C')] })];
    const old = routerOn(routes);
    expect(await shownAt(old, '/b/c')).toBe('C');
    change(routes);
    if (isReset) old.resetConfig(routes);
    expect(await shownAt(isReset ? old : routerOn(routes), url)).toBe('New');
  }
});

test('routers on one table keep their own caseSensitive', async () => {
  const routes = [page('a', 'A')];
  const routers = [routerOn(routes), routerOn(routes, { caseSensitive: false }), routerOn(routes)];
  expect(await Promise.all(routers.map((router) => shownAt(router, '/A')))).toEqual([undefined, 'A', undefined]);
});

test('a table that has passed is checked again once it has changed', () => {
  const routes = [page('a', 'A', { children: [] })];
  const router = routerOn(routes);
  routes[0].children.push({ path: '/absolute' });
  expect(() => router.resetConfig(routes)).toThrow('invalid-route');
  routes[0].children.pop();
  routerOn(routes);
  routes.push({});
  expect(() => routerOn(routes)).toThrow('invalid-route');
});

test('the index does not keep a table alive', async () => {
  const table = await (async () => {
    const routes = [page('a', 'A')];
    await shownAt(routerOn(routes), '/a');
    return new WeakRef(routes);
  })();
  await expect.poll(() => (gc(), table.deref() === undefined)).toBe(true);
});
