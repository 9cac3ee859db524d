// One test for each row of the table in docs/from-angular.md. Each result is `[Angular's, Espalier's]`.

import { afterAll, beforeAll, describe, expect, test, vi } from 'vitest';
import { settle } from '../support/router.js';
import { inBoth, page, until } from './harness/both.js';

beforeAll(() => {
  for (const method of ['error', 'warn']) vi.spyOn(console, method).mockImplementation(() => {});
});
afterAll(() => vi.restoreAllMocks());

const visit = (target, extras) => (app) => app.visit(target, extras);
const pathsAt = (url) => async (app) => ((await app.visit(url)) === 'fails' ? 'fails' : app.paths());
const ANY = [page('**')];

describe('URLs', () => {
  test('parentheses that open no outlet are text', async () => {
    expect(await inBoth(ANY, visit('/wiki/Mercury_(planet)'))).toEqual([
      '/wiki/Mercury_',
      '/wiki/Mercury_%28planet%29',
    ]);
  });

  test('a stray % is text, and slashes collapse', async () => {
    expect(await inBoth(ANY, visit('/sale/100%'), { url: '/a' })).toEqual(['/', '/sale/100%25']);
    expect(await inBoth(ANY, visit('/a//b'))).toEqual(['/a', '/a/b']);
  });

  test('a trailing slash is ignored from code too', async () => {
    expect(await inBoth([page('a')], (app) => app.router.url, { url: '/a/' })).toEqual(['/a', '/a']);
    expect(await inBoth([page('a')], visit('/a/'))).toEqual(['fails', '/a']);
  });

  test('a path param wins over a matrix param', async () => {
    expect(await inBoth([page('u/:id')], (app) => app.last().params.id, { url: '/u/7;id=9' })).toEqual(['9', '7']);
    const nested = [page('u/:id', { children: [page('posts')] })];
    expect(await inBoth(nested, (app) => app.last().params.id, { url: '/u/7/posts;id=9' })).toEqual(['9', '7']);
  });
});

describe('links', () => {
  const hrefOf = (commands, extras) => (app) => app.href(commands, extras);

  test('an empty segment in the middle of commands collapses', async () => {
    const thereAndBack = (app) => app.visit(app.href(['/a', '', 'b']));
    expect(await inBoth(ANY, hrefOf(['/a', '', 'b']))).toEqual(['/a//b', '/a/b']);
    expect(await inBoth(ANY, thereAndBack)).toEqual(['/a', '/a/b']);
  });

  test('a Date is written as ISO text, and a plain object is refused', async () => {
    const at = new Date('2030-01-02T03:04:05.678Z');
    const read = (app) => app.router.parseUrl(app.href(['/a'], { queryParams: { at } })).queryParams.at;
    expect(await inBoth(ANY, read)).toEqual([String(at), '2030-01-02T03:04:05.678Z']);
    expect(await inBoth(ANY, visit(['/a'], { queryParams: { o: {} } }))).toEqual([
      '/a?o=%5Bobject%20Object%5D',
      'fails',
    ]);
  });

  test("a colon in an outlet's name is escaped", async () => {
    expect(await inBoth(ANY, hrefOf([{ outlets: { 'y:z': 'h' } }]))).toEqual(['/(y:z:h)', '/(y%3Az:h)']);
  });

  test('a .. value is an error', async () => {
    expect(await inBoth(ANY, visit(['/a', '..', 'b']))).toEqual(['/a/../b', 'fails']);
  });

  test('a list of fewer than two query values reads as it will after a reload', async () => {
    const after = (k) => async (app) => (await app.visit(['/a'], { queryParams: { k } }), app.last().queryParams);
    expect(await inBoth(ANY, after(['1']))).toEqual([{ k: ['1'] }, { k: '1' }]);
    expect(await inBoth(ANY, after([]))).toEqual([{ k: [] }, {}]);
    const isActive = ({ router }) => router.isActive(router.createUrlTree(['/a'], { queryParams: { k: ['1'] } }), true);
    expect(await inBoth(ANY, isActive, { url: '/a?k=1' })).toEqual([false, true]);
  });

  test('two query merges in one tick both count', async () => {
    function mergeTwice(app) {
      void app.visit([], { queryParams: { a: 1 }, queryParamsHandling: 'merge' });
      return app.visit([], { queryParams: { b: 2 }, queryParamsHandling: 'merge' });
    }
    expect(await inBoth(ANY, mergeTwice)).toEqual(['/?b=2', '/?a=1&b=2']);
  });
});

describe('tables', () => {
  const accepts = (routes) => inBoth(routes, () => 'accepted');

  test('a leading slash and a leaf with no component are accepted', async () => {
    for (const route of [page('/a'), { path: 'a' }]) {
      expect(await accepts([route])).toEqual(['table refused', 'accepted']);
    }
    expect(await accepts([page('a', { children: [page('/b')] })])).toEqual(['table refused', 'table refused']);
  });

  test('canLoad and class guards are refused', async () => {
    const lazy = { path: 'a', loadChildren: () => [], canLoad: [() => true] };
    class Guard {
      canActivate = () => true;
    }
    expect(await accepts([lazy])).toEqual(['accepted', 'table refused']);
    expect(await accepts([page('a', { canActivate: [Guard] })])).toEqual(['accepted', 'table refused']);
  });

  test('pattern characters in a path have a meaning', async () => {
    expect(await inBoth([page('u/:id?')], visit('/u'))).toEqual(['fails', '/u']);
  });
});

describe('outlets', () => {
  const side = page('s', { outlet: 'x' });

  test('an empty full path looks only at its own outlet', async () => {
    expect(await inBoth([page('', { pathMatch: 'full' }), side], pathsAt('/(x:s)'))).toEqual([['s'], ['', 's']]);
    const routes = [page('p', { children: [page('a'), page('', { pathMatch: 'full', outlet: 'x' })] })];
    expect(await inBoth(routes, pathsAt('/p/a'))).toEqual([
      ['p', 'a'],
      ['p', 'a', ''],
    ]);
  });

  test('the root ** catches an outlet that matches nothing', async () => {
    expect(await inBoth([page('a'), page('**')], pathsAt('/a(x:nope)'))).toEqual(['fails', ['**']]);
  });

  test('the search for that ** asks canMatch guards again', async () => {
    const routes = ({ note }) => [{ path: '', canMatch: [note('asked', true)], children: [page('a')] }];
    const asked = async (app) => {
      app.log.length = 0;
      return [await app.visit('/a(x:nope)'), app.log.length];
    };
    expect(await inBoth(routes, asked)).toEqual([
      ['fails', 2],
      ['fails', 3],
    ]);
  });

  test('** keeps stray outlets in the URL', async () => {
    expect(await inBoth(ANY, visit('/a/(x:b)'))).toEqual(['/a', '/a/(x:b)']);
    async function urlInEvent(app) {
      app.router.events.subscribe((event) => app.typeOf(event) === 'RoutesRecognized' && app.log.push(event.url));
      return (await app.visit('/a/(x:b)'), app.log[0]);
    }
    expect(await inBoth(ANY, urlInEvent)).toEqual(['/a', '/a/(x:b)']);
  });

  test('default outlets show after an absolute redirect', async () => {
    const routes = [{ path: 'old', redirectTo: '/a' }, page('a'), page('', { outlet: 'x' })];
    expect(await inBoth(routes, pathsAt('/old'))).toEqual([['a'], ['a', '']]);
    expect((await inBoth(routes, pathsAt('/a')))[0]).toEqual(['a', '']);
  });

  test('two routes that want one outlet are no crash', async () => {
    const rivals = [page('a'), { path: '', children: [side] }];
    const errorOf = ({ router }) => router.navigateByUrl('/a(x:s)').catch(({ code }) => code);
    expect(await inBoth(rivals, errorOf)).toEqual([4006, 'no-match']);
    const crowded = [{ path: 'p', children: [side] }, page('t', { outlet: 'x' })];
    const outlets = async (app) => [await app.visit('/p/(x:s)(x:t)'), app.views().length];
    expect(await inBoth(crowded, outlets)).toEqual([
      ['fails', 1],
      ['/p/(x:s)(x:t)', 2],
    ]);
  });

  test('below an empty path, what the URL names takes the place of a default route', async () => {
    const routes = [{ path: '', children: [page('a'), page('', { outlet: 'x' }), side] }];
    const outcome = async (app) => [await app.visit('/a(x:s)'), app.views().length];
    expect(await inBoth(routes, outcome)).toEqual([
      ['fails', 1],
      ['/a(x:s)', 2],
    ]);
  });

  test('the primary outlet is always the first child', async () => {
    const routes = [{ path: '', children: [{ path: '', children: [side] }, page('t', { outlet: 'y' })] }];
    const first = (app) => app.root().firstChild.firstChild.outlet;
    expect(await inBoth(routes, first, { url: '/(x:s//y:t)' })).toEqual(['y', 'primary']);
  });
});

describe('redirects', () => {
  test('a chain of relative redirects is followed only when nothing else matches', async () => {
    const chain = [{ path: 'a', redirectTo: 'b' }, { path: 'b', redirectTo: 'c' }, page('c')];
    expect(await inBoth(chain, visit('/a'))).toEqual(['fails', '/c']);
    expect(await inBoth([...chain, page('**')], visit('/a'))).toEqual(['/b', '/b']);
    const fromEmpty = [page('p', { children: [{ path: '', pathMatch: 'full', redirectTo: 'a' }, ...chain] })];
    expect(await inBoth(fromEmpty, visit('/p'))).toEqual(['/p', '/p']);
  });

  test('a query param that a redirect cannot copy is left out', async () => {
    const routes = [{ path: 'a', redirectTo: '/b?j=:k' }, page('b')];
    expect(await inBoth(routes, visit('/a'))).toEqual(['/b?j=undefined', '/b']);
  });

  test('a ** redirect leaves the URL that was asked for whole', async () => {
    async function urlInEvent(app) {
      app.router.events.subscribe((event) => app.typeOf(event) === 'RoutesRecognized' && app.log.push(event.url));
      await app.visit('/a/b');
      return app.log[0];
    }
    const routes = [page(''), page('a'), { path: '**', redirectTo: '/a' }];
    expect(await inBoth(routes, urlInEvent)).toEqual(['/', '/a/b']);
    expect(await inBoth([{ path: '**', redirectTo: 'b/a' }], visit('/a'))).toEqual(['/', 'fails']);
  });

  test('a redirect loop is cut at another length', async () => {
    const routes = ({ note }) => [{ path: 'a', redirectTo: note('redirect', '/a') }];
    expect(await inBoth(routes, async (app) => [await app.visit('/a'), app.log.length])).toEqual([
      ['fails', 32],
      ['fails', 51],
    ]);
  });

  test('guards that redirect to each other fail', async () => {
    // The guards give in after 500 rounds, or Angular would never stop.
    const routes = ({ log, tree }) => {
      const to = (url) => ({ canActivate: [() => log.push(url) > 500 || tree(url)] });
      return [page('a', to('/b')), page('b', to('/a'))];
    };
    expect(await inBoth(routes, async (app) => [await app.visit('/a'), app.log.length])).toEqual([
      ['/a', 501],
      ['fails', 51],
    ]);
  });
});

describe('guards and resolvers', () => {
  const logAt = (url) => async (app) => (await app.visit(url), app.log);

  test('a guard that returns nothing fails the navigation', async () => {
    expect(await inBoth([page('a', { canActivate: [() => {}] })], visit('/a'))).toEqual(['/a', 'fails']);
  });

  test('guards run in order and stop at the first refusal', async () => {
    const routes = ({ note }) => [page('a', { canActivate: [note(1, Promise.resolve(false)), note(2, true)] })];
    expect(await inBoth(routes, logAt('/a'))).toEqual([[1, 2], [1]]);
    const leaving = ({ note }) => [
      page('a', {
        canDeactivate: [note('parent', true)],
        children: [page('b', { canDeactivate: [note('child', Promise.resolve(false))] })],
      }),
    ];
    expect(await inBoth(leaving, logAt('/'), { url: '/a/b' })).toEqual([['child', 'parent'], ['child']]);
  });

  test('canDeactivate runs even if no outlet shows the route', async () => {
    const routes = ({ note }) => [page(':id', { outlet: 'unshown', canDeactivate: [note('asked', true)] })];
    expect(await inBoth(routes, logAt('/(unshown:2)'), { url: '/(unshown:1)' })).toEqual([[], ['asked']]);
  });

  test('a guard sees the static title', async () => {
    const routes = ({ log }) => [page('a', { title: 'A', canActivate: [({ title }) => log.push(title) > 0] })];
    expect(await inBoth(routes, logAt('/a'))).toEqual([[undefined], ['A']]);
  });

  test('the resolvers of sibling outlets and component code run alongside', async () => {
    const routes = ({ note, component }) => [
      { path: 'a', resolve: { slow: note('a', new Promise(() => {})) }, loadComponent: note('code', component) },
      page('s', { outlet: 'x', resolve: { quick: note('s', 1) } }),
    ];
    async function startedWhileWaiting({ router, log }) {
      void router.navigateByUrl('/a(x:s)');
      await until(() => log.includes('a'));
      await settle();
      return log.toSorted();
    }
    expect(await inBoth(routes, startedWhileWaiting)).toEqual([['a'], ['a', 'code', 's']]);
  });

  test('errorComponent shows a failed resolver or chunk', async () => {
    const fail = () => Promise.reject(new Error('down'));
    const urlAfter = async (app) => [await app.visit('/a'), app.router.url];
    for (const route of [page('a', { resolve: { fail } }), { path: 'a', loadComponent: fail }]) {
      expect(await inBoth([{ ...route, errorComponent: true }], urlAfter)).toEqual([
        ['fails', '/'],
        ['fails', '/a'],
      ]);
    }
  });
});

describe('history and events', () => {
  test('a refused Back leaves the history as it was', async () => {
    const routes = [page('a'), page('b', { canDeactivate: [() => false] })];
    const refusedBack = async (app) => (await app.visit('/b'), await app.back(), app.history());
    expect(await inBoth(routes, refusedBack, { url: '/a' })).toEqual([
      ['>/b', '/b'],
      ['/a', '>/b'],
    ]);
  });

  test('a refused eager navigation leaves the history as it was', async () => {
    const routes = [page('a'), page('b', { canActivate: [() => false] })];
    const refused = (extras) => async (app) => (await app.visit('/b', extras), app.history());
    const eager = { url: '/a', urlUpdateStrategy: 'eager' };
    expect(await inBoth(routes, refused(), eager)).toEqual([
      ['/a', '>/a'],
      ['>/a', '/b'],
    ]);
    const computed = { ...eager, canceledNavigationResolution: 'computed' };
    expect(await inBoth(routes, refused({ replaceUrl: true }), computed)).toEqual([['>/b'], ['>/a']]);
  });

  test('a refused first load keeps its address', async () => {
    const routes = [page('a', { canActivate: [() => false] })];
    expect(await inBoth(routes, (app) => app.history(), { url: '/a' })).toEqual([['>/'], ['>/a']]);
    const refusesOnce = ({ log }) => [page('', { canActivate: [() => log.push('asked') > 1] })];
    expect(await inBoth(refusesOnce, visit('/'))).toEqual(['refused', '/']);
  });

  test('an eager redirect from canMatch keeps the page before it', async () => {
    const routes = ({ tree }) => [page('a'), page('b', { canMatch: [() => tree('/c')] }), page('c')];
    const redirected = async (app) => (await app.visit('/b'), app.history());
    expect(await inBoth(routes, redirected, { url: '/a', urlUpdateStrategy: 'eager' })).toEqual([
      ['>/c'],
      ['/a', '>/c'],
    ]);
  });

  test("an event's type and code are strings", async () => {
    async function lastEvent(app) {
      app.router.events.subscribe(({ type, code }) => app.log.push({ type, code }));
      await app.visit('/a');
      return app.log.at(-1);
    }
    expect(await inBoth([page('a', { canActivate: [() => false] })], lastEvent)).toEqual([
      { type: 2, code: 3 },
      { type: 'NavigationCancel', code: 'GuardRejected' },
    ]);
  });
});
