import '@angular/compiler';
import { inject, InjectionToken } from '@angular/core';
import {
  NavigationCancel,
  PreloadAllModules,
  Router,
  withEnabledBlockingInitialNavigation,
  withPreloading,
} from '@angular/router';
import { withPatterns } from 'espalier/angular';
import { of } from 'rxjs';
import { describe, expect, test } from 'vitest';
import { component, major, moduleOf, startApp } from './support.js';

const page = (path, name, rest) => ({ path, component: component(name), ...rest });
const start = (routes, settings) => startApp(withPatterns(routes), settings);
const restarts = (app) => app.events.filter((event) => event instanceof NavigationCancel).length;

function deepFreeze(routes) {
  for (const route of routes) deepFreeze(Object.freeze(route).children ?? []);
  return Object.freeze(routes);
}

describe('patterns', () => {
  test.for([
    ['user/:id?', '/user', {}],
    ['user/:id?', '/user/7;tab=a', { id: '7', tab: 'a' }],
    ['browse/:path*', '/browse', {}],
    ['browse/:path*', '/browse/a/big%20cats', { path: 'a/big cats' }],
    ['browse/:path+', '/browse', undefined],
    ['browse/:path+/edit', '/browse/a/edit/edit', { path: 'a/edit' }],
    ['u/:id(\\d+)', '/u/12', { id: '12' }],
    ['u/:id(\\d+)', '/u/12a', undefined],
    ['u/:id(\\d+)', '/u/12;id=evil;x=1', { id: '12', x: '1' }],
    ['u/:id(\\d+)?', '/u;id=evil', {}],
    ['@{:handle}', '/@ann', { handle: 'ann' }],
    ['d/{:name}.pdf', '/d/v1.2.pdf', { name: 'v1.2' }],
    [':lang(en|fr)?/docs/**', '/fr/docs/a/b', { lang: 'fr' }],
    ['docs/**/edit', '/docs/a/b/edit', {}],
    ['c++/**', '/c++/a/b', {}],
    ['/user/:id?', '/user/7', { id: '7' }],
    ['c\\+\\+', '/c++', {}],
    ['c++', '/c++', {}],
  ])('%s at %s', async ([path, url, params]) => {
    const app = await start([page(path, 'Page'), page('**', 'Other')], { url });
    expect(app.views().Page).toEqual(params);
  });

  test('one component stays, and its input follows, as an optional param comes and goes', async () => {
    const User = component('User', { inputs: ['id'], template: '[{{ id }}]' });
    const app = await start([{ path: 'user/:id?', component: User }], { url: '/user' });
    for (const [url, text] of [
      ['/user/7', '[7]'],
      ['/user', '[]'],
      ['/user/8', '[8]'],
    ]) {
      await app.go(url);
      expect(app.document.querySelector('x-user').textContent).toBe(text);
    }
    expect(User.instances).toHaveLength(1);
  });

  test('guards, resolvers and the title follow an optional param, and providers are created once', async () => {
    const log = [];
    const note = (name) => (route) => log.push(`${name} ${route.params.id}`) > 0;
    const SERVICE = new InjectionToken('service');
    const User = component('User', { setUp: () => ({ service: inject(SERVICE) }) });
    const route = {
      path: 'user/:id?',
      loadComponent: async () => User,
      providers: [{ provide: SERVICE, useFactory: () => log.push('service') }],
      canActivate: [note('guard')],
      resolve: { user: note('resolver') },
      title: ({ params }) => `User ${params.id}`,
    };
    const app = await start([route], { url: '/user' });
    await app.go('/user/7');
    expect(log).toEqual(['guard undefined', 'resolver undefined', 'service', 'guard 7', 'resolver 7']);
    expect([app.document.title, User.instances.length]).toEqual(['User 7', 1]);
  });

  test('routerLinkActive stays on below a rest param, and relative links start after it', async () => {
    const Browse = component('Browse', { template: '<a id="down" routerLink="c"></a><a id="up" routerLink=".."></a>' });
    const shell = { template: '<a id="top" routerLink="/browse" routerLinkActive="on"></a><router-outlet />' };
    const app = await start([{ path: 'browse/:path*', component: Browse }], { url: '/browse/a/b', shell });
    expect(app.document.querySelector('#top').className).toBe('on');
    expect(['#down', '#up'].map((id) => app.document.querySelector(id).getAttribute('href'))).toEqual([
      '/browse/a/b/c',
      '/browse/a',
    ]);
  });

  test('an optional param gives its segment back to the children, in one navigation', async () => {
    const app = await start([page('user/:id?', 'User', { children: [page('posts/:post', 'Post')] })], { url: '/user' });
    await app.go('/user/posts/4');
    expect(app.views().User).toEqual({});
    await app.go('/user/7/posts/4');
    expect(app.views().User).toEqual({ id: '7' });
    expect(restarts(app)).toBe(0);
  });

  test("it does so when a child's guard refuses, and asks that guard anew the next time", async () => {
    let isOpen = false;
    const children = [page(':tab', 'Tab', { canMatch: [() => isOpen] }), page('posts/:post', 'Post')];
    const app = await start([page('user/:id?', 'User', { children })], { url: '/user' });
    expect(await app.go('/user/posts/4', { state: { from: 'list' } })).toBe(true);
    expect(Object.keys(app.views())).toEqual(['User', 'Post']);
    expect(app.location.getState()).toMatchObject({ from: 'list' });
    isOpen = true;
    await app.go('/user');
    await app.go('/user/posts/4');
    expect(app.views().User).toEqual({ id: 'posts' });
  });

  test.for(['deferred', 'eager'])(
    'a second start leaves the history right, with %s URL updates',
    async (urlUpdateStrategy) => {
      const children = [page(':tab', 'Tab', { canMatch: [() => false] }), page('posts/:post', 'Post')];
      const routes = [page('user/:id?', 'User', { children }), page('**', 'Other')];
      const app = await start(routes, { url: '/first', options: { urlUpdateStrategy } });
      await app.go('/user/posts/4');
      await app.go('/last');
      for (const [move, url] of [
        ['back', '/user/posts/4'],
        ['back', '/first'],
        ['forward', '/user/posts/4'],
        ['forward', '/last'],
      ]) {
        app.location[move]();
        await expect.poll(() => app.router.url).toBe(url);
      }
    },
  );

  test('a blocking first navigation waits for its second start', async () => {
    const routes = [page(':lang?', 'Shell', { loadChildren: async () => [page('news/:id', 'News')] })];
    const app = await start(routes, { url: '/news/4', features: [withEnabledBlockingInitialNavigation()] });
    expect(app.views()).toMatchObject({ News: { id: '4' } });
  });

  test('stacked optional params do not multiply the work', async () => {
    let asked = 0;
    let children = [{ matcher: () => (asked++, null), component: component('Never') }];
    for (let level = 0; level < 12; level++) children = [{ path: `:p${level}*`, children }];
    const app = await start([...children, page('**', 'Other')]);
    await app.go(`/(${'a/'.repeat(12)}(side:x))`).catch(() => {});
    expect(asked).toBeLessThan(5000);
  });
});

describe('a leading optional param', () => {
  const children = () => [page('', 'Home'), page('news', 'News'), page('chat', 'Chat', { outlet: 'side' })];

  test.for(['children', 'loadChildren'])('lets named outlets through to its %s, and keeps every view', async (key) => {
    const below = children();
    const shell = page(':lang(en|fr)?', 'Shell', { [key]: key === 'children' ? below : async () => below });
    const app = await start([shell], { url: '/news(side:chat)' });
    for (const [url, lang] of [
      ['/fr/(news//side:chat)', 'fr'],
      ['/news(side:chat)'],
      ['/en/(news//side:chat)', 'en'],
    ]) {
      await app.go(url);
      expect([app.router.url, Object.keys(app.views()), app.views().Shell.lang]).toEqual([
        url,
        ['Shell', 'News', 'Chat'],
        lang,
      ]);
    }
    expect([shell, below[1], below[2]].map((route) => route.component.instances.length)).toEqual([1, 1, 1]);
  });

  test('shows when the URL has only an outlet, and still works in a table made from router.config', async () => {
    const app = await start([page(':lang(en|fr)?', 'Shell', { children: children() })], { url: '/(side:chat)' });
    expect(app.views()).toEqual({ Shell: {}, Home: {}, Chat: {} });
    app.router.resetConfig([...app.router.config]);
    await app.go('/fr/news');
    expect(app.views().Shell).toEqual({ lang: 'fr' });
  });

  test('still works after a guard has reset the table while an outlet was passing through', async () => {
    function resetTable() {
      const router = inject(Router);
      router.resetConfig([...router.config]);
      return true;
    }
    const below = [page('news', 'News'), page('chat', 'Chat', { outlet: 'side', canMatch: [resetTable] })];
    const app = await start([page(':lang(en|fr)?', 'Shell', { children: below })], { url: '/news(side:chat)' });
    expect(Object.keys(app.views())).toEqual(['Shell', 'News', 'Chat']);
    await app.go('/fr/news');
    expect(app.views().Shell).toEqual({ lang: 'fr' });
  });

  test("is a named outlet's default", async () => {
    const app = await start([page('a', 'A'), page(':tab?', 'Tabs', { outlet: 'side' })], { url: '/a' });
    expect(app.views()).toEqual({ A: {}, Tabs: {} });
  });
});

test('a default outlet below an empty path gives way to the URL, or is refused where Angular cannot do that', async () => {
  const routes = [page('', 'Layout', { children: [page('a', 'A'), page(':tab?', 'Tabs', { outlet: 'side' })] })];
  if (major < 22) return expect(() => withPatterns(routes)).toThrow('before Angular 22');
  const app = await start(routes, { url: '/a' });
  expect(app.views().Tabs).toEqual({});
  await app.go('/a(side:b)');
  expect(app.views().Tabs).toEqual({ tab: 'b' });
});

test.runIf(major >= 22).for([
  [page('**', 'Rest'), 'Rest'],
  [page(':lang(en)?/**', 'Rest'), 'Rest'],
  [{ path: '**', redirectTo: 'chat' }, 'Chat'],
])('a wildcard beside such a default leaves the outlet to the route that the URL names: %#', async ([last, caught]) => {
  const side = [page(':tab(x|y)?', 'Tabs'), page('chat', 'Chat'), last].map((route) => ({ ...route, outlet: 'side' }));
  const app = await start(withPatterns([page('', 'Layout', { children: [page('a', 'A'), ...side] })]), { url: '/a' });
  for (const [url, shown] of [
    ['/a(side:chat)', 'Chat'],
    ['/a(side:q/r)', caught],
    ['/a(side:x)', 'Tabs'],
    ['/a', 'Tabs'],
  ]) {
    await app.go(url);
    expect(Object.keys(app.views())).toEqual(['Layout', 'A', shown]);
  }
});

test('an outlet that is opened from the root inherits the language', async () => {
  const children = [page('news', 'News'), page('chat', 'Chat', { outlet: 'side' })];
  const options = { paramsInheritanceStrategy: 'always' };
  const app = await start([page(':lang(en|fr)?', 'Shell', { children })], { url: '/fr/news(side:chat)', options });
  expect([app.router.url, app.views().Chat]).toEqual(['/fr/(news//side:chat)', { lang: 'fr' }]);
});

describe('lazy children', () => {
  const table = () => [page('news/:id(\\d+)/:slug?', 'News')];

  test.for([
    ['an array', (routes) => routes],
    ['a promise', async (routes) => routes],
    ['an Observable', (routes) => of(routes)],
    ['a default export', async (routes) => ({ default: routes })],
    ['an NgModule', async (routes) => moduleOf(routes)],
    ['an NgModule as the default export', async (routes) => ({ default: moduleOf(routes) })],
    ['an NgModule that wraps its own table', async (routes) => moduleOf(withPatterns(routes))],
  ])('from %s are wrapped, and get segments back', async ([, deliver]) => {
    let loads = 0;
    const loadChildren = () => (loads++, deliver(table()));
    const app = await start([page(':lang?', 'Shell', { loadChildren })], { url: '/news/4' });
    expect(app.views()).toMatchObject({ Shell: {}, News: { id: '4' } });
    await app.go('/news/5/title');
    expect(app.views().News).toEqual({ id: '5', slug: 'title' });
    await app.go('/fr/news/6');
    expect(app.views().Shell).toEqual({ lang: 'fr' });
    expect([loads, restarts(app)]).toEqual([1, 1]);
  });

  test('an NgModule is created once, serves its components and is given its parent injector', async () => {
    const [OWN, ABOVE] = [new InjectionToken('own'), new InjectionToken('above')];
    const Page = component('Page', { setUp: () => ({ got: [inject(OWN), inject(ABOVE)] }) });
    const module = moduleOf([{ path: ':id?', component: Page }], [{ provide: OWN, useValue: 1 }]);
    await start([{ path: 'a', providers: [{ provide: ABOVE, useValue: 2 }], loadChildren: () => module }], {
      url: '/a/7',
    });
    expect([module.created, Page.instances[0].got]).toEqual([1, [1, 2]]);
  });

  test('a table behind a guard that refuses is not loaded', async () => {
    let loads = 0;
    const admin = { path: 'admin', canMatch: [() => false], loadChildren: () => (loads++, table()) };
    const app = await start([{ path: ':lang?', children: [admin, page('**', 'Other')] }], { url: '/fr/admin/news/1' });
    expect([Object.keys(app.views()), loads]).toEqual([['Other'], 0]);
  });

  test('preloading reaches every level, and loads each once', async () => {
    const loads = [];
    const load = (name, result) => async () => (loads.push(name), result);
    const inner = [{ path: ':id?', loadComponent: load('component', component('News')) }];
    const outer = moduleOf([{ path: 'news', loadChildren: load('inner', inner) }]);
    const routes = [page('home', 'Home'), { path: ':lang?', loadChildren: load('outer', outer) }];
    const app = await start(routes, { url: '/home', features: [withPreloading(PreloadAllModules)] });
    await expect.poll(() => loads).toHaveLength(3);
    await app.go('/news/4');
    expect([app.views(), loads]).toEqual([{ News: { id: '4' } }, ['outer', 'inner', 'component']]);
  });

  test('two apps that share a table, as on a server, may load different children', async () => {
    const TABLE = new InjectionToken('table');
    const routes = withPatterns([page(':lang?', 'Shell', { loadChildren: async () => inject(TABLE) })]);
    const appWith = (path) =>
      startApp(routes, { url: '/a/b', providers: [{ provide: TABLE, useValue: [page(path, 'Page')] }] });
    const apps = await Promise.all([appWith('a/b'), appWith('b')]);
    expect(apps.map((app) => app.views().Shell)).toEqual([{}, { lang: 'a' }]);
  });
});

describe('redirects', () => {
  test.for([
    ['files/:path*', '/browse/:path', '/files/a/b%2Fc;v=2', '/browse/a/b%2Fc;v=2'],
    ['files/:path*', '/browse/:path*', '/files', '/browse'],
    ['files/:path*', 'browse/:path', '/files/:x/a/a;v=2?q=1#f', '/browse/:x/a/a;v=2?q=1#f'],
    ['old/:id?', '/new/:id?', '/old', '/new'],
    ['old/:id?', '/new/:id?/edit?via=:id', '/old/7', '/new/7/edit?via=7'],
    ['u/:name', '/@{:name}', '/u/ann', '/@ann'],
    ['@{:name}', 'u/:name', '/@ann', '/u/ann'],
    ['old/:id?', ({ params }) => `/new/${params.id ?? 'all'}`, '/old', '/new/all'],
    ['old/:rest+', async () => '/new/:rest', '/old/a/b', '/new/a/b'],
    ['old/:id?', () => inject(Router).parseUrl('/new?a=1'), '/old', '/new?a=1'],
  ])('%s to %s, from %s', async ([path, redirectTo, url, expected]) => {
    const app = await start([{ path, redirectTo }, page('**', 'Any')], { url });
    expect(app.router.url).toBe(expected);
  });

  test.for(['emptyOnly', 'always'])(
    'may use the params of the routes above, with %s',
    async (paramsInheritanceStrategy) => {
      const org = page('org/:org', 'Org', { children: [{ path: 'old/:id?', redirectTo: '/:lang/new/:org/:id' }] });
      const loadChildren = () => [{ path: '', pathMatch: 'full', redirectTo: '/:lang/home' }, org, page('**', 'Any')];
      const app = await start([page(':lang(en|fr)?', 'Shell', { loadChildren })], {
        options: { paramsInheritanceStrategy },
      });
      expect(app.router.url).toBe('/home');
      for (const [url, expected] of [
        ['/fr', '/fr/home'],
        ['/en/org/a/old/7', '/en/new/a/7'],
        ['/org/b/old', '/new/b'],
      ]) {
        await app.go(url);
        expect(app.router.url).toBe(expected);
      }
    },
  );

  test('in a loop are an error, and many in turn are none', async () => {
    const app = await start([
      { path: 'a/:id?', redirectTo: '/a' },
      { path: 'old/:id?', redirectTo: '/new/:id' },
      page('**', 'Any'),
    ]);
    await expect(app.go('/a/1')).rejects.toThrow(/redirect/i);
    for (let id = 0; id < 60; id++) expect(await app.go(`/old/${id}`)).toBe(true);
  });

  test('can carry the query and fragment along', async () => {
    const old = { path: 'old', redirectTo: '/new?tab=1', queryParamsHandling: 'merge', preserveFragment: true };
    const app = await start([old, page('new', 'New')], { url: '/old?q=1#f' });
    expect(app.router.url).toBe('/new?q=1&tab=1#f');
  });
});

describe('the table', () => {
  const routes = () => [
    page(':lang?', 'Shell', {
      children: [{ path: 'old', redirectTo: '/:lang/a' }, page('a/:id?', 'A'), page('b', 'B', { outlet: 'side' })],
    }),
  ];

  test('with no new pattern is the result itself', () => {
    const plain = [page('a/:id', 'A', { children: [page('c++', 'B'), { path: '**', redirectTo: '/a/1?x=:y' }] })];
    expect(withPatterns(plain)).toBe(plain);
    expect(withPatterns([...plain, page(':x?', 'X')])[0]).toBe(plain[0]);
  });

  test('is not changed, and may be wrapped twice', async () => {
    const once = deepFreeze(withPatterns(deepFreeze(routes())));
    const twice = withPatterns(once);
    expect(twice).toHaveLength(once.length);
    const app = await startApp(twice, { url: '/fr/old' });
    expect(app.router.url).toBe('/fr/a');
    app.router.resetConfig(withPatterns([page('new/:id?', 'New'), ...app.router.config]));
    await app.go('/a/7(side:b)');
    expect(Object.keys(app.views())).toEqual(['Shell', 'A', 'B']);
  });

  test('keeps a guard that was added between two wrappings', async () => {
    const guarded = withPatterns([page('a/:id?', 'A')]).map((route) => ({ ...route, canMatch: [() => false] }));
    const app = await start([...guarded, page('**', 'Other')], { url: '/a' });
    expect(app.views()).toEqual({ Other: {} });
  });

  test.for([
    [{ path: ':id(\\d+' }, 'a bracket is never closed'],
    [{ path: ':id/:id?' }, ':id stands twice'],
    [{ path: 'a', children: [{ path: '/b/:id?' }] }, 'Remove the leading slash'],
    [{ path: 'a/:id', parseParams: { id: Number } }, `"/a/:id" is invalid: Angular's router has no parseParams`],
    [{ path: 'a', redirectTo: 'b', queryParamsHandling: 'merge' }, 'a relative redirect cannot change the query'],
    [{ path: 'a/:id?' }, `"/a/:id?" is invalid: Angular's router needs one of component`],
    [{ path: 'a/:id?', redirectTo: 'b', children: [] }, '"/a/:id?" is invalid: it has both redirectTo and children'],
    [{ path: 'a', children: 7 }, 'not an array'],
  ])('is refused with the reason: %j', ([route, reason]) => {
    expect(() => withPatterns([route])).toThrow(reason);
  });
});
