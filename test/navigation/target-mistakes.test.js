import { afterEach, expect, test, vi } from 'vitest';
import { page, routerAt } from '../support/router.js';

const start = (url) =>
  routerAt(url, [page('items/:id', 'Item'), { ...page('**', 'Side'), outlet: 'side' }, page('**', 'Rest')]);
const spyOnWarnings = () => vi.spyOn(console, 'warn').mockImplementation(() => {});

afterEach(() => vi.restoreAllMocks());

test('`from` leaves the URL as it would be without it', async () => {
  const router = await start('/items/1?sort=name');
  expect(router.href({ from: '/other', queryParams: { page: 2 } })).toBe('/items/1?sort=name&page=2');
  await router.navigate({ from: '/items/:id', params: { id: 2 } });
  expect(router.url).toBe('/items/2?sort=name');
});

test.for([
  ['/items/:id', `{ to: '/items/:id', params: { id: … } }`],
  ['/a/:b?/:c-d?page=2', `{ to: '/a/:b?/:c-d', params: { b: …, 'c-d': … } }`],
  ['/files/:path*', `{ to: '/files/:path*', params: { path: … } }`],
  ['/files/{:name}.pdf', `{ to: '/files/{:name}.pdf', params: { name: … } }`],
  ['../:sibling', `{ to: '…', params: { sibling: … } }`],
  ['/a(side:chat/:user)', `{ to: '…', params: { user: … } }`],
  [['/', 'users', ':id', { tab: 'a' }], `{ to: '/users/:id', params: { id: … } }`],
  [[{ outlets: { side: ['chat', ':room'] } }], `{ to: 'chat/:room', params: { room: … } }`],
  [{ outlets: { side: 'mail/:box' } }, `{ to: 'mail/:box', params: { box: … } }`],
])('the unfilled param in %j gives one warning', async ([target, spelling]) => {
  const warn = spyOnWarnings();
  const router = await start('/a');
  router.href(target);
  await router.navigate(target);
  expect(warn.mock.calls).toEqual([['%s', expect.stringContaining('[espalier:unfilled-param]')]]);
  expect(warn.mock.calls[0][1]).toContain(spelling);
});

test('a colon that is no param, or is in a URL from outside the code, gives no warning', async () => {
  const warn = spyOnWarnings();
  const router = await start('/items/:typed');
  await router.navigateByUrl('/items/:given');
  await router.navigate({ queryParams: { page: 2 } });
  await router.reload();
  for (const target of [
    '/at/12:30',
    '/a:b',
    '/:smile:',
    '/:1',
    '/a?next=/:b',
    '/a#/:b',
    '/%3Aa',
    '/a(side:b)',
    '?q=/:a',
    ['/items', { segmentPath: ':a' }, { key: ':b' }],
    { to: '/items/:id', params: { id: ':a' }, outlets: { side: null } },
    router.parseUrl('/items/:parsed'),
  ]) {
    router.href(target);
  }
  expect(warn).not.toHaveBeenCalled();
});
