// What docs/from-angular.md says of the objects. Each result is `[Angular's, Espalier's]`.

import { expect, test } from 'vitest';
import { inBoth, page } from './harness/both.js';

const ANY = [page('**')];

test.for([
  ['/', ['']],
  ['/a/b;x=1/(c//s:d/e)(t:f)?q=1#g', ['', 'a/b;x=1', 'c', 'd/e', 'f']],
  ['/a%20b/%28c%29/d:e;k%3D=%2F', ['', 'a%20b/%28c%29/d:e;k%3D=%2F']],
])('the groups of %s have the same text', async ([url, texts]) => {
  const textsOf = (group) => [String(group), ...Object.values(group.children).flatMap(textsOf)];
  expect(await inBoth(ANY, ({ router }) => textsOf(router.parseUrl(url).root).toSorted())).toEqual([texts, texts]);
});

test("a tree's query is frozen, and a new tree takes its place", async () => {
  const canAssign = ({ router }) => Reflect.set(router.parseUrl('/a?q=1').queryParams, 'page', '2');
  expect(await inBoth(ANY, canAssign)).toEqual([true, false]);
  const copy = ({ router }) => {
    const tree = router.parseUrl('/a?q=1#f');
    return String(new tree.constructor(tree.root, { ...tree.queryParams, page: '2' }, tree.fragment));
  };
  expect(await inBoth(ANY, copy)).toEqual(['/a?q=1&page=2#f', '/a?q=1&page=2#f']);
});

test('a missing component is undefined', async () => {
  const routes = [{ path: 'a', children: [page('')] }];
  expect(await inBoth(routes, (app) => app.last().parent.component, { url: '/a' })).toStrictEqual([null, undefined]);
});

test("a named outlet's empty full path opens its panel beside any page", async () => {
  const routes = [page('a'), page('', { pathMatch: 'full', outlet: 'x' })];
  expect(await inBoth(routes, (app) => app.paths(), { url: '/a' })).toEqual([['a'], ['a', '']]);
});
