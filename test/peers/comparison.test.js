// Runs what the README's comparison says of other routers. test/angular-parity does so for Angular's URLs.

import * as tanstack from '@tanstack/react-router';
import { matchRoutes } from 'react-router';
import { describe, expect, test, vi } from 'vitest';
import * as vue from 'vue-router';
import { compile, expectedErrors, mismatches } from '../types/compile.js';

/** Each gives the params with which `url` reaches an optional `user/:id`, or undefined if it does not. */
const PEERS = {
  'Vue Router'(url) {
    const routes = ['/user/:id?', '/chat'].map((path) => ({ path, component: {} }));
    const { matched, params } = vue.createRouter({ routes, history: vue.createMemoryHistory() }).resolve(url);
    return matched.length ? params : undefined;
  },
  'React Router': (url) => matchRoutes([{ path: '/user/:id?' }, { path: '/chat' }], url)?.[0].params,
  'TanStack Router'(url) {
    const root = tanstack.createRootRoute();
    const routes = ['user/{-$id}', 'chat'].map((path) => tanstack.createRoute({ getParentRoute: () => root, path }));
    const router = tanstack.createRouter({ routeTree: root.addChildren(routes) });
    return router.matchRoutes(url, {})[1]?.params;
  },
};

describe.for(Object.entries(PEERS))('%s', ([, paramsAt]) => {
  test('has optional params', () => {
    expect(paramsAt('/user/7').id).toBe('7');
    expect(paramsAt('/user').id).toBeFalsy();
  });

  test('does not read outlets from a URL', () => {
    vi.spyOn(console, 'warn').mockImplementation(() => {});
    expect(paramsAt('/user(side:chat)')).toBeUndefined();
    expect(paramsAt('/user/7(side:chat)').id).toBe('7(side:chat)');
  });
});

test('with no generated code, only Espalier and TanStack Router refuse to compile a wrong link', async () => {
  const files = ['espalier', 'tanstack', 'unchecked'].map((name) => `test/peers/links/${name}.ts`);
  const expected = expectedErrors(files);
  expect(expected).toHaveLength(2);
  expect(mismatches(await compile('typescript-7', 'peers', files), expected)).toEqual([]);
});
