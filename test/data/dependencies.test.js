// A cached resolver runs again when something that it has read changes, and not when anything else does.

import { cached, invalidate } from 'espalier/data';
import { describe, expect, test, vi } from 'vitest';
import { page, routerAt, settle } from '../support/router.js';
import { cachingRouter, dataOf } from './support.js';

const CHANGES = {
  id: '/u/2/x?page=1',
  tab: '/u/1/y?page=1',
  page: '/u/1/x?page=2',
  absent: '/u/1/x?page=1&sort=name',
  matrix: '/u/1/x;m=1?page=1',
  fragment: '/u/1/x?page=1#top',
};
const ALL = Object.keys(CHANGES).join(' ');

test.for([
  ['nothing', () => 1, ''],
  ['records that it does not look into', ({ params: _params, query: _query }) => 1, ''],
  ['a param', ({ params }) => params.id, 'id'],
  ['an absent param', ({ params }) => params.m, 'matrix'],
  ['paramMap', ({ paramMap }) => paramMap.get('tab'), 'tab'],
  ['a query key', ({ queryParams }) => queryParams.page, 'page'],
  ['an absent key', ({ queryParams }) => queryParams.sort, 'absent'],
  ['whether a key is there', ({ queryParams }) => 'sort' in queryParams, 'absent'],
  ['queryParamMap', ({ queryParamMap }) => queryParamMap.has('sort'), 'absent'],
  ['the parsed query', ({ query }) => query.page, 'page'],
  ['a key after an await', async ({ query }) => (await settle(), query.page), 'page'],
  ['the whole query', ({ queryParams }) => String(new URLSearchParams(queryParams)), 'page absent'],
  ['a query that it returns', ({ queryParams }) => ({ filter: queryParams }), 'page absent'],
  ['the fragment', ({ fragment }) => fragment, 'fragment'],
  ["its parent's data", ({ data }) => data.user.id, 'id'],
  ['parentData()', async (route, state, { parentData }) => (await parentData()).user.id, 'id'],
  ['the segments', ({ url }) => url.length, ALL],
  ['the parent route', ({ parent }) => parent.params.id, ALL],
  ['the state', (route, state) => state.url, ALL],
])('one that reads %s', async ([, read, expected]) => {
  const rerunBy = [];
  for (const [change, url] of Object.entries(CHANGES)) {
    const resolver = vi.fn(read);
    const child = page(':tab', 'Tab', { parseQuery: { page: Number }, resolve: { value: cached(resolver) } });
    const user = ({ params }) => ({ id: params.id });
    const router = await cachingRouter('/u/1/x?page=1', [
      page('u/:id', 'User', { resolve: { user }, children: [child] }),
    ]);
    await router.navigateByUrl(url);
    await settle();
    if (resolver.mock.calls.length > 1) rerunBy.push(change);
  }
  expect(rerunBy.join(' ')).toBe(expected);
});

test('on a change of the query, guards and plain resolvers stay as they were', async () => {
  const [guard, plain] = [vi.fn(() => true), vi.fn(() => 'plain')];
  const list = cached(({ queryParams }) => queryParams.page);
  const router = await cachingRouter('/?page=1', [
    page('', 'List', { canActivate: [guard], resolve: { plain, list } }),
  ]);
  await router.navigateByUrl('/?page=2');
  expect(dataOf(router, 'List')).toEqual({ plain: 'plain', list: '2' });
  expect([guard.mock.calls.length, plain.mock.calls.length]).toEqual([1, 1]);
});

test('parsed dates and lists are compared by value, and an instance of a class by the URL', async () => {
  const resolver = vi.fn(({ query }) => [query.day, query.tags].join());
  const other = vi.fn(({ query }) => query.set.size);
  const parseQuery = { day: (text) => new Date(text), tags: (text) => [text], set: (text) => new Set(text) };
  const resolve = { a: cached(resolver), b: cached(other, { staleTime: Infinity }) };
  const url = '/list?day=2020-01-01&tags=a&tags=b&set=xy';
  const router = await cachingRouter(url, [page('list', 'List', { parseQuery, resolve })]);
  for (const next of [`${url}&more=1`, url]) await router.navigateByUrl(next);
  expect([resolver.mock.calls.length, other.mock.calls.length]).toEqual([1, 2]);
});

describe.for(['parentFirst', 'parallel'])('with %s', (resolveStrategy) => {
  test("a child follows its parent's data, on a navigation and on a refresh", async () => {
    let version = 1;
    const team = cached(async ({ queryParams }) => `${queryParams.team}${version}`, { tags: ['team'] });
    const members = vi.fn(async (route, state, { parentData }) => `of ${(await parentData()).team}`);
    const routes = [
      page('', 'Team', {
        resolve: { team },
        children: [page('', 'Members', { resolve: { members: cached(members) } })],
      }),
    ];
    const router = await cachingRouter('/?team=a', routes, { resolveStrategy });
    await router.navigateByUrl('/?team=b');
    expect(dataOf(router, 'Members').members).toBe('of b1');
    await router.navigateByUrl('/?team=b&other=1');
    await invalidate(router, 'team');
    expect(members).toHaveBeenCalledTimes(2);
    version++;
    await invalidate(router, 'team');
    expect(dataOf(router, 'Members')).toEqual({ team: 'b2', members: 'of b2' });
  });
});

test('two routes with one resolver share its results, also in one navigation', async () => {
  const resolver = vi.fn(({ params }) => ({ id: params.id }));
  const item = cached(resolver, { staleTime: Infinity });
  const routes = [
    page('show/:id', 'Show', { resolve: { item } }),
    page('edit/:id', 'Edit', { outlet: 'side', resolve: { item } }),
  ];
  const router = await cachingRouter('/show/1(side:edit/1)', routes);
  await router.navigateByUrl('/show/2(side:edit/1)');
  await router.navigateByUrl('/show/1(side:edit/2)');
  expect([dataOf(router, 'Show').item, dataOf(router, 'Edit').item, resolver.mock.calls.length]).toEqual([
    { id: '1' },
    { id: '2' },
    2,
  ]);
});

test("one that the app's own resolver calls keeps its results too", async () => {
  const resolver = vi.fn(({ params }) => params.id);
  const item = cached(resolver, { staleTime: Infinity });
  const router = await cachingRouter('/1', [
    page(':id', 'Item', { resolve: { text: async (...args) => `item ${await item(...args)}` } }),
  ]);
  for (const url of ['/2', '/1']) await router.navigateByUrl(url);
  expect([dataOf(router, 'Item').text, resolver.mock.calls.length]).toEqual(['item 1', 2]);
});

test('without the plug-in, the error names it', async () => {
  await expect(routerAt('/', [page('', 'A', { resolve: { a: cached(() => 1) } })])).rejects.toThrow('add dataCache()');
  const router = await routerAt('/', [page('', 'A')]);
  await expect(invalidate(router)).rejects.toThrow('add dataCache()');
  await expect(router.preload('/', { data: true })).rejects.toThrow('add dataCache()');
});

test.for([
  [[undefined], '`resolver`'],
  [[() => 1, { staleTime: -1 }], '`staleTime`'],
  [[() => 1, { tags: 'items' }], '`tags`'],
])('cached explains a bad argument: %j', ([args, text]) => {
  expect(() => cached(...args)).toThrow(text);
});
