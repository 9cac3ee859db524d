import { createRouter, memoryHistory, notFound } from 'espalier';
import { hydrate, loadPage, requestHistory } from 'espalier/ssr';
import { expect, test, vi } from 'vitest';
import { pageOf } from '../support/outlets.js';
import { page } from '../support/router.js';

function tableWith(resolver) {
  const item = page('items/:id', 'Item', { resolve: { item: resolver } });
  return [
    page('home', 'Home'),
    page('shop', 'Shop', { resolve: { shop: () => resolver({ params: {} }) }, children: [item] }),
    { ...item, outlet: 'side' },
    page('**', 'NoPanel', { outlet: 'side' }),
    page('**', 'NoPage'),
  ];
}

function find({ params }) {
  if (params.id) throw notFound();
  return 'found';
}

test.for([
  ['/shop/items/1', 'NoPage'],
  ['/home(side:items/1)', 'Home side:NoPanel'],
])('%s is a 404 with no error, and hydrates with no resolver run', async ([url, shown]) => {
  const { status, errors, data } = await loadPage(
    createRouter({ routes: tableWith(find), history: requestHistory(url) }),
  );
  expect([status, errors]).toEqual([404, []]);

  const resolver = vi.fn(find);
  const router = createRouter({ routes: tableWith(resolver), history: memoryHistory(url) });
  expect([await hydrate(router, data), pageOf(router), resolver.mock.calls]).toEqual([true, shown, []]);
});

test.for([['Oops'], [undefined]])('with no ** and the error view %s, it is a 404 too', async ([errorComponent]) => {
  const routes = [page(':id', 'Item', { resolve: { item: find }, errorComponent })];
  const { status, data } = await loadPage(createRouter({ routes, history: requestHistory('/1') }));
  const router = createRouter({ routes, history: memoryHistory('/1') });
  expect([status, await hydrate(router, data), pageOf(router)]).toEqual([404, true, errorComponent ?? 'built-in']);
});
