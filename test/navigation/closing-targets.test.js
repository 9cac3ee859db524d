// A target that only closes outlets is contained in every URL. Links and `router.isActive` must agree on it.
import { linkOf, rootRouteOf } from 'espalier/binding';
import { expect, test } from 'vitest';
import { page, routerAt } from '../support/router.js';

const routes = [
  page('home', 'Home'),
  page('help', 'Help', { outlet: 'side' }),
  page('ask', 'Ask', { outlet: 'modal' }),
];
const close = { outlets: { side: null } };

/** What the router says, and what a link says. */
const verdicts = (router, target, activeOptions) => [
  router.isActive(target, activeOptions),
  linkOf(rootRouteOf(router), target, { activeOptions }).state.value.isActive,
];

test.for(
  [
    close,
    { outlets: { side: null, modal: null } },
    { outlets: { side: null, modal: undefined } },
    { ...close, from: '/home', queryParams: undefined },
    { outlets: { side: '', modal: [] } },
    { ...close, params: {}, queryParams: { thread: null, tags: [] }, fragment: null },
    [close],
    [{ outlets: { side: [] } }],
    ['./', close],
    ['', close],
    ['/', close],
    ['.', close],
  ].map((target) => [target]),
)('%j is active only by a rule that the app names', async ([target]) => {
  const router = await routerAt('/home(side:help)', routes);
  expect(verdicts(router, target)).toEqual([false, false]);
  expect(verdicts(router, target, { exact: true })).toEqual([false, false]);
  expect(verdicts(router, target, { paths: 'subset' })).toEqual([true, true]);
  await router.navigate(target);
  expect(router.url).toBe('/home');
  for (const options of [undefined, {}, { exact: false }])
    expect(verdicts(router, target, options)).toEqual([false, false]);
  expect(verdicts(router, target, { exact: true })).toEqual([true, true]);
});

test.for(
  [
    { ...close, to: '/home' },
    { ...close, queryParams: { q: 1 } },
    { ...close, queryParams: { empty: '' } },
    { outlets: { side: null, modal: 'ask' } },
    { outlets: { modal: 'ask' } },
    [{ outlets: { side: null, modal: ['ask'] } }],
  ].map((target) => [target]),
)('%j does more than close, and is active like any other', async ([target]) => {
  const router = await routerAt('/home(modal:ask)?q=1&empty=', routes);
  expect(verdicts(router, target)).toEqual([true, true]);
});

test('a link that also sets the query through its options is active like any other', async () => {
  const root = rootRouteOf(await routerAt('/home?q=1', routes));
  const isActive = (queryParams) => linkOf(root, ['/', close], { queryParams }).state.value.isActive;
  expect([{ q: 1 }, { q: 2 }, { q: null }].map(isActive)).toEqual([true, false, false]);
});
