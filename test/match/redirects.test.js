import { parseUrl } from 'espalier';
import { of } from 'rxjs';
import { expect, test } from 'vitest';
import { page, redirect, routerAt, viewsOf } from '../support/router.js';

async function destinationOf(url, ...routes) {
  const router = await routerAt('/start', [page('start', 'Start'), ...routes, page('**', 'Any')]);
  await router.navigateByUrl(url);
  expect(router.history.entry.url).toBe(router.url);
  return router.url;
}

test.for([
  ['old', 'new', {}, '/old/4?q=1#f', '/new/4?q=1#f'],
  ['old', '/new', {}, '/old/4?q=1#f', '/new'],
  ['old/:id', '/new/:id', {}, '/old/a%2Fb;m=1', '/new/a%2Fb;m=1'],
  ['old/:id?', '/new/:id/edit', {}, '/old', '/new/edit'],
  ['old/:id?', '/new/:id?/edit', {}, '/old/7', '/new/7/edit'],
  ['old/:id', '/new/:id?via=old', {}, '/old/7', '/new/7?via=old'],
  ['old/:path*', '/new/:path*', {}, '/old/a%2Fb/c', '/new/a%2Fb/c'],
  ['u/:name', '/@{:name}', {}, '/u/ann', '/@ann'],
  ['@{:name}', '/u/:name', {}, '/@ann', '/u/ann'],
  ['find/:word', '/search?q=:word&p=:page&x=:none', {}, '/find/hat?page=2', '/search?q=hat&p=2'],
  ['old', '/new?b=2', { queryParamsHandling: 'merge' }, '/old?a=1&b=1#f', '/new?a=1&b=2'],
  ['old', '/new?b=2#own', { queryParamsHandling: 'preserve', preserveFragment: true }, '/old?a=1#f', '/new?a=1#f'],
  ['old', '/new#own', { preserveFragment: true }, '/old', '/new#own'],
  ['old', 'new?b=2', { queryParamsHandling: 'merge' }, '/old/4?a=1#f', '/new/4?a=1&b=2#f'],
  ['old', 'new', { queryParamsHandling: 'replace', preserveFragment: false }, '/old?a=1#f', '/new'],
])('%s to %s with %j takes %s to %s', async ([path, to, options, url, expected]) => {
  expect(await destinationOf(url, redirect(path, to, options))).toBe(expected);
});

test("a redirect may use a parent's param", async () => {
  const team = { path: 'team/:team', children: [redirect('chat', '/rooms/:team')] };
  expect(await destinationOf('/team/ops/chat', team)).toBe('/rooms/ops');
});

test.for([
  ['a string', (url) => url],
  ['a promise', async (url) => url],
  ['an Observable', (url) => of(url)],
  ['a UrlTree', parseUrl],
])('a redirect function may give %s', async ([, wrap]) => {
  const shortcut = redirect('go/:id', ({ params, queryParams }) => wrap(`/item/${params.id}/${queryParams.tab}`));
  expect(await destinationOf('/go/3?tab=a', shortcut)).toBe('/item/3/a');
});

test('each function in a chain is called once, however often matching has to wait', async () => {
  const calls = [];
  const step = (path, to) => redirect(path, async () => (calls.push(path), to));
  expect(await destinationOf('/a', step('a', '/b'), step('b', '/c'), step('c', '/d'))).toBe('/d');
  expect(calls).toEqual(['a', 'b', 'c']);
});

test('relative redirects chain where nothing else takes the URL', async () => {
  const router = await routerAt('/a/4', [redirect('a', 'b'), redirect('b', 'c'), page('c/:id', 'C')]);
  expect([router.url, viewsOf(router)]).toEqual(['/c/4', { C: { id: '4' } }]);
});

test('a redirect inside a named outlet leaves the other outlets alone', async () => {
  const routes = [redirect('talk', 'chat', { outlet: 'side' }), page('chat', 'Chat', { outlet: 'side' })];
  expect(await destinationOf('/x(side:talk)', ...routes)).toBe('/x(side:chat)');
});

test.for([
  ['an absolute loop', [redirect('a', '/b'), redirect('b', '/a')], /redirect-loop.*"\/a" -> "\/b" -> "\/a"/],
  ['a relative loop', [redirect('a', 'b'), redirect('b', 'a')], /redirect-loop.*"\/a" -> "\/b" -> "\/a"/],
  ['a URL that only grows', [redirect(':path+', '/:path/x')], /redirect-loop/],
  ['a catch-all that leads nowhere', [redirect('**', 'missing')], /no-match/],
  ['an unknown param', [redirect('a', '/b/:id')], /redirect-param.*"\/a" uses :id/],
  ['relative outlets', [redirect('a', 'b(side:c)')], /redirect-outlets/],
  ['a function that gives nothing', [redirect('a', () => {})], /redirect-result.*"\/a"/],
  ['dots', [redirect('a', '../b')], /invalid-segment/],
])('%s is a clear error, and the page stays', async ([, routes, message]) => {
  const router = await routerAt('/start', [page('start', 'Start'), ...routes]);
  await expect(router.navigateByUrl('/a')).rejects.toThrow(message);
  expect(router.url).toBe('/start');
});
