import { cached, deferred, invalidate } from 'espalier/data';
import { of } from 'rxjs';
import { describe, expect, test } from 'vitest';
import { page, routerAt, settle } from '../support/router.js';
import { cachingRouter, dataOf, fakeApi } from './support.js';

test('the page does not wait, and needs no plug-in', async () => {
  const api = fakeApi();
  api.hold();
  const router = await routerAt('/1', [page(':id', 'Item', { resolve: { tips: deferred(api.resolver) } })]);
  const { tips } = dataOf(router, 'Item');
  expect(tips.status).toBe('pending');
  api.requests[0].answer();
  expect([await tips, tips.status, tips.value]).toEqual(['1#1', 'fulfilled', '1#1']);
});

test('a value, an Observable, a throw and a rejection all become promises, and none is unhandled', async () => {
  const error = new Error('down');
  function fail() {
    throw error;
  }
  const resolvers = [() => 1, () => of(2), fail, () => Promise.reject(error)];
  const resolve = Object.fromEntries(resolvers.map((resolver, index) => [index, deferred(resolver)]));
  const router = await routerAt('/', [page('', 'Page', { resolve })]);
  await settle();
  expect(Object.values(dataOf(router, 'Page')).map(({ value, reason }) => value ?? reason)).toEqual([
    1,
    2,
    error,
    error,
  ]);
});

test('beside a cached resolver that runs again, it keeps its promise and is not waited for', async () => {
  const resolve = { never: deferred(() => new Promise(() => {})), list: cached(({ queryParams }) => queryParams.page) };
  const router = await cachingRouter('/?page=1', [page('', 'List', { resolve })]);
  const { never } = dataOf(router, 'List');
  await router.navigateByUrl('/?page=2');
  expect(dataOf(router, 'List').never).toBe(never);
});

describe.for([
  ['deferred(cached())', (resolver) => deferred(cached(resolver))],
  ['cached(deferred())', (resolver) => cached(deferred(resolver))],
])('%s', ([, wrap]) => {
  async function setUp() {
    const api = fakeApi();
    api.hold();
    const router = await cachingRouter('/item/1', [
      page('item/:id', 'Item', { resolve: { tips: wrap(api.resolver) } }),
      page('other', 'Other'),
    ]);
    return { api, router, tips: () => dataOf(router, 'Item').tips };
  }

  test('keeps its promise, shows a kept result with no fallback, and is refreshed with none', async () => {
    const { api, router, tips } = await setUp();
    const first = tips();
    await router.navigateByUrl('/item/1?unread=0');
    api.requests[0].answer();
    await settle();
    await router.navigateByUrl('/item/1?unread=1');
    expect([tips() === first, first.value, api.requests.length]).toEqual([true, '1#1', 1]);

    for (const url of ['/other', '/item/1']) await router.navigateByUrl(url);
    expect(tips()).toMatchObject({ status: 'fulfilled', value: '1#1' });
    api.requests[1].answer();
    await settle();
    expect(tips()).toMatchObject({ status: 'fulfilled', value: '1#2' });
  });

  test('a promise that is pending during an invalidation gives the new result', async () => {
    const { api, router, tips } = await setUp();
    const invalidating = invalidate(router);
    api.requests[0].answer();
    await settle();
    api.requests[1].answer();
    await invalidating;
    expect(tips().value).toBe('1#2');
  });

  test('a failure is fetched again by invalidate', async () => {
    const { api, router, tips } = await setUp();
    api.requests[0].fail(new Error('down'));
    await settle();
    expect([tips().status, api.requests.length]).toEqual(['rejected', 1]);
    const invalidating = invalidate(router);
    api.requests[1].answer();
    await invalidating;
    expect(tips().value).toBe('1#2');
  });
});
