import { breadcrumbsOf } from 'espalier';
import { expect, test } from 'vitest';
import { page, routerAt } from '../support/router.js';

const item = page(':id', 'Item', {
  resolve: { name: ({ params }) => `Item ${params.id}` },
  title: async (route, state, { ownData }) => (await ownData()).name,
  children: [page('', 'Overview'), page('edit', 'Edit', { title: 'Edit' })],
});
const inbox = page('inbox', 'Inbox', {
  outlet: 'side',
  title: 'Inbox',
  children: [page(':thread', 'Thread', { title: 'Thread' })],
});
const routes = [page('items', 'Items', { title: 'Items', data: { icon: 'box' }, children: [item] }), inbox];

const crumbsOf = (router, outlet) =>
  breadcrumbsOf(router, outlet).value.map(({ href, title, data }) => [href, title, data]);

test('each route of the page has its href, its own title and its own data', async () => {
  const router = await routerAt('/items/7?tab=a#top', routes);
  expect(crumbsOf(router)).toEqual([
    ['/items', 'Items', { icon: 'box' }],
    ['/items/7?tab=a', 'Item 7', { name: 'Item 7' }],
    ['/items/7?tab=a', undefined, {}],
  ]);
  expect(crumbsOf(router, 'side')).toEqual([]);
});

test("a crumb leaves the other outlets open, and a panel's crumbs leave the page as it is", async () => {
  const router = await routerAt('/items/7/edit(side:inbox/3)?q=1', routes);
  expect(crumbsOf(router).map(([href]) => href)).toEqual([
    '/items(side:inbox/3)',
    '/items/7(side:inbox/3)',
    '/items/7/edit(side:inbox/3)?q=1',
  ]);
  expect(crumbsOf(router, 'side')).toEqual([
    ['/items/7/edit(side:inbox)?q=1', 'Inbox', {}],
    ['/items/7/edit(side:inbox/3)?q=1', 'Thread', {}],
  ]);
});

test('the store follows navigations, and `to` leads where `href` says', async () => {
  const router = await routerAt('/items/7/edit', routes);
  const store = breadcrumbsOf(router);
  const lengths = [];
  store.subscribe((crumbs) => lengths.push(crumbs.length));
  await router.navigate(store.value[0].to);
  expect([router.url, lengths]).toEqual(['/items', [3, 1]]);
});
