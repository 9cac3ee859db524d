import { describe, expect, test } from 'vitest';
import { page, redirect, routerAt, viewsOf } from '../support/router.js';

const SIDE = { outlet: 'side' };
const FULL = { pathMatch: 'full' };
const tabs = [page('x', 'X'), page('y', 'Y')];

describe.for([
  ['a redirect', [redirect('', 'x', { ...SIDE, ...FULL }), page('x', 'X', SIDE), page('y', 'Y', SIDE)], ''],
  ['a route with a default child', [{ path: '', ...SIDE, children: [page('', 'Index'), ...tabs] }], ''],
  ['a route whose child redirects', [{ path: '', ...SIDE, children: [redirect('', 'x', FULL), ...tabs] }], ''],
  ['an optional param', [{ path: ':tab?', ...SIDE, children: [page('', 'Index'), ...tabs] }], 't/'],
])('below an empty path, a named outlet whose default is %s', ([, side, prefix]) => {
  const routes = [{ path: ':lang(en|fr)?', children: [page('a', 'A'), ...side] }];
  const shownAt = async (url) => {
    const router = await routerAt(url, routes);
    return [router.url, ...Object.keys(viewsOf(router))];
  };

  test.for(['x', 'y'])('shows %s when the URL names it', async (tab) => {
    const url = `/a(side:${prefix}${tab})`;
    expect(await shownAt(url)).toEqual([url, 'A', tab.toUpperCase()]);
  });

  test('shows the same after a reload', async () => {
    const first = await shownAt('/a');
    expect(first).toHaveLength(3);
    expect(await shownAt(first[0])).toEqual(first);
  });
});
