// Corners in which it is easy to differ from Angular. Each value is checked in both routers.

import { expect, test } from 'vitest';
import { inBoth, page } from './harness/both.js';

const twice = (value) => [value, value];

test('an outlet with no segment of its own is not dropped from the URL', async () => {
  const routes = [page('a'), page('b', { outlet: 'y' })];
  const commands = [{ outlets: { primary: 'a', y: [{ outlets: { primary: 'b', x: 'c' } }] } }];
  expect(await inBoth(routes, (app) => app.visit(commands))).toEqual(twice('fails'));
});

test('a colon in the first segment inside parentheses is escaped', async () => {
  const commands = ['/a', { outlets: { primary: ['k:v', 'l:w'], x: ['c:d'] } }];
  expect(await inBoth([], (app) => app.href(commands))).toEqual(twice('/a/(k%3Av/l:w//x:c:d)'));
});

test('the root takes no matrix params', async () => {
  expect(await inBoth([page('a')], (app) => app.visit(['/', { m: 1 }]), { url: '/a' })).toEqual(twice('fails'));
});

test('a redirect function sees the rest of the path', async () => {
  const routes = [{ path: 'old', redirectTo: ({ url }) => `/new/${url.slice(1).join('/')}` }, page('new/**')];
  expect(await inBoth(routes, (app) => app.visit('/old/a/b'))).toEqual(twice('/new/a/b'));
});

test('outlets below an empty path keep the order of the URL', async () => {
  const routes = [{ path: '', children: [page('a', { outlet: 'x' }), page('b', { outlet: 'y' })] }];
  expect(await inBoth(routes, (app) => app.visit('/(y:b//x:a)'))).toEqual(twice('/(y:b//x:a)'));
  routes[0].children[1] = { path: '', outlet: 'y', children: [page('b')] };
  expect(await inBoth(routes, (app) => app.visit('/(y:b//x:a)'))).toEqual(twice('/(x:a//y:b)'));
});

test('an outlet that passes through an empty path meets the routes there in declared order', async () => {
  const deeper = { path: '', children: [page(':first', { outlet: 'x' })] };
  const routes = [page('p', { children: [{ path: '', children: [deeper, page(':second', { outlet: 'x' })] }] })];
  expect(await inBoth(routes, (app) => app.last().params, { url: '/p/(x:1)' })).toEqual(twice({ first: '1' }));
});

test('an empty leaf is not asked about another outlet', async () => {
  const routes = ({ log }) => [page('a'), page('', { canMatch: [(_, segments) => log.push(String(segments)) > 0] })];
  const asked = async (app) => (await app.visit('/a(x:b)'), app.log);
  expect(await inBoth(routes, asked, { url: '/a' })).toEqual(twice([]));
});

test("a guard does not see a parent's resolved data, which its route then has", async () => {
  const routes = ({ log }) => [
    page('p', {
      resolve: { user: () => 'u1' },
      children: [page('a', { canActivate: [({ data }) => log.push(data.user) > 0] })],
    }),
  ];
  const seen = async (app) => (await app.visit('/p/a'), [app.log, app.last().data.user]);
  expect(await inBoth(routes, seen, { url: '/p' })).toEqual(twice([[undefined], 'u1']));
});

test('canDeactivate of a route with no component that stays gets the view in its outlet', async () => {
  const routes = ({ log }) => [
    {
      path: ':id',
      canDeactivate: [(view) => log.push(view.route.snapshot.routeConfig.path) > 0],
      children: [page('a')],
    },
  ];
  const asked = async (app) => (await app.visit('/2'), await app.visit('/3'), app.log);
  expect(await inBoth(routes, asked, { url: '/1/a' })).toEqual(twice(['a']));
});

test('a redirect that skips the location does not undo Back', async () => {
  const routes = ({ log, tree, RedirectCommand }) => [
    page('a', {
      canActivate: [() => log.push('a') < 2 || new RedirectCommand(tree('/denied'), { skipLocationChange: true })],
    }),
    page('b'),
    page('denied'),
  ];
  const afterBack = async (app) => (await app.visit('/b'), await app.back(), [app.router.url, app.history()]);
  expect(await inBoth(routes, afterBack, { url: '/a' })).toEqual(twice(['/denied', ['>/a', '/b']]));
});
