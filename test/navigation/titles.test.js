import { memoryHistory } from 'espalier';
import { cached, dataCache, invalidate } from 'espalier/data';
import { afterEach, expect, test, vi } from 'vitest';
import { pageOf } from '../support/outlets.js';
import { page, routerAt } from '../support/router.js';

afterEach(() => vi.restoreAllMocks());

const titleOf = async (route, state, { ownData }) => {
  const { shop, item } = await ownData();
  return `${item} at ${shop}`;
};

test.for(['parentFirst', 'parallel'])(
  "with %s, ownData() gives the route's resolved and inherited data",
  async (resolveStrategy) => {
    const child = page(':id', 'Item', { resolve: { item: async ({ params }) => params.id }, title: titleOf });
    const router = await routerAt(
      '/pear',
      [page('', 'Shop', { resolve: { shop: async () => 'the shop' }, children: [child] })],
      { resolveStrategy },
    );
    expect(router.state.title).toBe('pear at the shop');
  },
);

test("when a resolver fails, the error view gets that error, and not the title's", async () => {
  const error = new Error('down');
  const title = async (route, state, { ownData }) => (await ownData()).item.name;
  const router = await routerAt('/', [
    page('', 'Home'),
    page('a', 'A', { resolve: { item: () => Promise.reject(error) }, title, errorComponent: 'Oops' }),
  ]);
  await expect(router.navigateByUrl('/a')).rejects.toBe(error);
  expect(pageOf(router)).toBe('Oops');
});

test('a title that reads its own data from `data` is warned of, and one that reads inherited data is not', async () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  const child = page('a', 'A', { resolve: { item: () => 1 }, title: ({ data }) => `${data.shop} ${data.item}` });
  const router = await routerAt('/a', [page('', 'Shop', { resolve: { shop: () => 'shop' }, children: [child] })]);
  expect(router.state.title).toBe('shop undefined');
  expect(warn.mock.calls.map(([, text]) => text)).toEqual([
    expect.stringMatching(/title-reads-data.*"\/a" reads "item".*ownData/),
  ]);
});

test('a title follows cached data, on a change of the query and on a refresh', async () => {
  let shop = 'the shop';
  const title = vi.fn(titleOf);
  const history = Object.assign(memoryHistory('/?item=pear'), { setTitle: vi.fn() });
  const child = page('', 'Item', { resolve: { item: cached(({ queryParams }) => queryParams.item) }, title });
  const router = await routerAt('', [page('', 'Shop', { resolve: { shop: cached(() => shop) }, children: [child] })], {
    history,
    plugins: [dataCache()],
  });
  await router.navigateByUrl('/?item=plum');
  expect(router.state.title).toBe('plum at the shop');
  await router.navigateByUrl('/?item=plum&unread=1');
  expect(title).toHaveBeenCalledTimes(2);
  shop = 'the farm';
  await invalidate(router);
  expect([router.state.title, history.setTitle.mock.lastCall]).toEqual(['plum at the farm', ['plum at the farm']]);
});
