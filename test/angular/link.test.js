import '@angular/compiler';
import { computed } from '@angular/core';
import { UrlTree } from '@angular/router';
import { injectAllParams, injectLink, withPatterns } from 'espalier/angular';
import { describe, expect, test } from 'vitest';
import { component, moduleOf, startApp } from './support.js';

const page = (path, name, rest) => ({ path, component: component(name), ...rest });

const below = () => [
  page('users/:id?', 'User', { children: [page('posts', 'Posts')] }),
  page('browse/:path*', 'Browse'),
  page('chat/:room', 'Chat', { outlet: 'side', children: [page('info', 'Info', { outlet: 'modal' })] }),
];

describe.for([
  ['children', () => ({ children: below() })],
  ['a lazy table', () => ({ loadChildren: async () => below() })],
  ['a lazy NgModule', () => ({ loadChildren: async () => moduleOf(below()) })],
])('injectLink, with outlets in %s', ([, children]) => {
  test.for([
    ['/app/users', { to: '/:lang(en|fr)?/app/users/:id?', params: { id: 7 }, fragment: 'a' }, '/app/users/7#a'],
    [
      '/app/users',
      { to: '/app/browse/:path*', params: { path: 'a b/c' }, queryParams: { n: 1 } },
      '/app/browse/a%20b/c?n=1',
    ],
    ['/app/users/7?tab=2', { outlets: { side: 'chat/ops' } }, '/app/(users/7//side:chat/ops)?tab=2'],
    ['/app/(users//side:chat/ops)', { outlets: { side: null } }, '/app/users'],
    ['/app/(users//side:chat/ops)', { outlets: { modal: 'info' } }, '/app/(users//side:chat/ops/(modal:info))'],
    ['/app/(users//side:chat/ops)', { to: '/app/browse' }, '/app/(browse//side:chat/ops)'],
    ['/app/(users//side:chat/ops)', { to: '/about' }, '/about'],
    ['/app/(users//side:chat/ops)?a=1#f', { params: { lang: 'fr' } }, '/fr/app/(users//side:chat/ops)?a=1#f'],
    ['/fr/app/users/7;tab=a/posts', { params: { lang: null, id: 8 } }, '/app/users/8;tab=a/posts'],
    ['/app/(users//side:chat/ops)', { params: { room: 'dev' } }, '/app/(users//side:chat/dev)'],
    ['/app/users?a=1', { queryParams: { b: 2 } }, '/app/users?a=1&b=2'],
    ['/app/users', '/about?x=1#y', '/about?x=1#y'],
    ['/app/users', ['/app', 'users', 7, { tab: 'a' }], '/app/users/7;tab=a'],
  ])('from %s, %j leads to %s', async ([url, target, expected]) => {
    const routes = [{ path: ':lang(en|fr)?', children: [page('app', 'Shell', children()), page('about', 'About')] }];
    const app = await startApp(withPatterns(routes), { url });
    const tree = app.run(injectLink)(target);
    expect(tree).toBeInstanceOf(UrlTree);
    await app.go(tree);
    expect(app.router.url).toBe(expected);
  });
});

describe('injectLink', () => {
  const hrefs = (app) => Array.from(app.document.querySelectorAll('a')).map((a) => a.getAttribute('href'));
  const setUp = () => ({ link: injectLink() });

  test('follows the URL in a template, also before the first page', async () => {
    const shell = { setUp, template: `<a [routerLink]="link({ params: { lang: 'fr' } })"></a><router-outlet />` };
    const User = component('User', { setUp, template: `<a [routerLink]="link('posts')"></a>` });
    const routes = [
      { path: '', pathMatch: 'full', redirectTo: 'users/1' },
      { path: ':lang(en|fr)?', loadChildren: async () => [{ path: 'users/:id', component: User }] },
    ];
    const app = await startApp(withPatterns(routes), { shell });
    expect(hrefs(app)).toEqual(['/fr/users/1', '/users/1/posts']);
    await app.go('/en/users/2');
    expect(hrefs(app)).toEqual(['/fr/users/2', '/en/users/2/posts']);
    expect(app.errors).toEqual([]);
  });

  test('gives the same tree for the same URL, and serves a guard', async () => {
    const guard = () => injectLink()({ to: '/login', queryParams: { why: 'x' } });
    const app = await startApp([page('a', 'A', { canActivate: [guard] }), page('login', 'Login')], { url: '/a' });
    expect(app.router.url).toBe('/login?why=x');
    const link = app.run(injectLink);
    expect(link({ to: '/a' })).toBe(link({ to: '/a' }));
  });

  test('closes an outlet of a lazy table that was not wrapped', async () => {
    const loadChildren = () => [page('a', 'A'), page('chat', 'Chat', { outlet: 'side' })];
    const app = await startApp([page('app', 'Shell', { loadChildren })], { url: '/app/(a//side:chat)' });
    expect(String(app.run(injectLink)({ outlets: { side: null } }))).toBe('/app/a');
  });

  const Shell = component('Shell');
  const withModal = () => [page('p/:id?', 'Post'), page('share/:id?', 'Share', { outlet: 'modal' })];
  const lookalikes = {
    'children that are patterns': () => [
      {
        path: 'a',
        component: Shell,
        children: [page('u/:id?', 'User'), page('chat/:id?', 'Chat', { outlet: 'side' })],
      },
      { path: 'a', component: Shell, children: withModal() },
    ],
    'no lazy table': () => [
      { path: 'a', component: Shell },
      { path: 'a', component: Shell, loadChildren: withModal },
    ],
  };

  test.for(Object.keys(lookalikes))('tells a route from an earlier twin with %s', async (kind) => {
    for (const routes of [lookalikes[kind](), [{ path: '', loadChildren: lookalikes[kind] }]]) {
      const app = await startApp(withPatterns(routes), { url: '/a/p/1' });
      expect(String(app.run(injectLink)({ outlets: { modal: 'share' } }))).toBe('/a/(p/1//modal:share)');
    }
  });

  test.for([
    [{ to: '/u/:id(\\d+)', params: { id: 'x' } }, 'invalid-param'],
    [{ to: '/u/:id(\\d+)' }, 'missing-param'],
    [{ params: { lang: 'fr' } }, 'unknown-param'],
    [{ outlets: { side: 'a' } }, 'unknown-outlet'],
    [null, 'invalid-target'],
  ])('refuses %j', async ([target, code]) => {
    const app = await startApp(withPatterns([page('u/:id(\\d+)', 'User')]), { url: '/u/1' });
    expect(() => app.run(injectLink)(target)).toThrow(`[espalier:${code}]`);
  });
});

describe('injectAllParams', () => {
  test("has every outlet's params, the page's first, and is right while a component is built", async () => {
    const setUp = () => ({ atBirth: injectAllParams()() });
    const Chat = component('Chat', { setUp });
    const routes = [page('u/:id', 'User'), { path: 'chat/:room/:id', outlet: 'side', component: Chat }];
    const app = await startApp(routes, { url: '/u/1' });
    const params = app.run(injectAllParams);
    expect(params()).toEqual({ id: '1' });
    await app.go('/u/2(side:chat/ops/9)');
    expect([params(), Chat.instances[0].atBirth]).toEqual([
      { id: '2', room: 'ops' },
      { id: '2', room: 'ops' },
    ]);
  });

  test('changes only when a param does, and not for a refused navigation', async () => {
    const app = await startApp([page('u/:id', 'User'), page('no/:id', 'No', { canActivate: [() => false] })], {
      url: '/u/1',
    });
    const params = app.run(injectAllParams);
    const seen = [];
    const watcher = computed(() => seen.push(params().id));
    for (const url of ['/u/1?x=1', '/no/5', '/u/1#f', '/u/2']) {
      await app.go(url);
      watcher();
    }
    expect(seen).toEqual(['1', '2']);
  });
});
