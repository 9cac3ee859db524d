import { parseUrl } from 'espalier';
import { describe, expect, test } from 'vitest';
import { liveRouteOf } from '../support/outlets.js';
import { page, redirect, routerAt, snapshotOf, viewsOf } from '../support/router.js';

const side = (path, component, rest) => page(path, component, { outlet: 'side', ...rest });
const routes = () => [
  page(':lang(en|fr)?', 'Shell', {
    children: [
      page('users', 'Users', { children: [page(':id', 'User', { children: [page('edit', 'Edit')] })] }),
      page('mail/:box', 'Mail', { children: [page(':id', 'Item'), page('card/:id', 'Card', { outlet: 'preview' })] }),
      page('files/:path*', 'Files'),
      page('doc/{:name}.{:type}', 'Doc'),
      page('lazy', 'Lazy', {
        loadChildren: async () => [page('deep', 'Deep', { children: [page('tip', 'Tip', { outlet: 'help' })] })],
      }),
      redirect('inbox', 'mail/in'),
      side('chat/:room', 'Chat', { children: [page('who', 'Who', { outlet: 'inner' })] }),
    ],
  }),
  page('login', 'Login'),
  page('share', 'Share', { outlet: 'modal' }),
];

describe.for([
  [
    'a string',
    [
      ['/users/7?a=1#f', '/mail/in?b=2#g', '/mail/in?b=2#g'],
      ['/users(side:chat/x)', '/mail/in', '/mail/in'],
      ['/users/7', '../8?a=1#f', '/users/8?a=1#f'],
      ['/users/7(side:chat/x)', './edit', '/users/7/edit(side:chat/x)'],
      ['/users/7/edit', '..', '/users/7'],
      ['/users/7', '../a%2Fb;m=1', '/users/a%2Fb;m=1'],
      ['/mail/in', './(preview:card/1)', '/mail/in/(preview:card/1)'],
      ['/users/7', 'mail/in', '/mail/in'],
      ['/users/7?a=1#f', '?b=2', '/users/7?b=2'],
      ['/users/7?a=1#f', '#g', '/users/7?a=1#g'],
    ],
  ],
  [
    'an object with `to`',
    [
      ['/users?a=1#f', { to: '/users/:id', params: { id: 'a/b' } }, '/users/a%2Fb'],
      ['/users', { to: '/users', queryParams: { a: [1, 2], b: null }, fragment: 'f' }, '/users?a=1&a=2#f'],
      ['/users', { to: '/:lang(en|fr)?/files/:path*', params: { lang: 'fr', path: ['a', 'b'] } }, '/fr/files/a/b'],
      ['/users', { to: '/doc/{:name}.{:type}', params: { name: 'a b', type: 'pdf' } }, '/doc/a%20b.pdf'],
      ['/users', { to: '/users/:id', params: { id: 0 } }, '/users/0'],
      ['/users(side:chat/x)', { to: '/mail/:box', params: { box: 'in' } }, '/mail/in(side:chat/x)'],
      ['/users(side:chat/x)', { to: '/fr/users' }, '/fr/(users//side:chat/x)'],
      ['/users(modal:share//side:chat/x)', { to: '/login' }, '/login(modal:share)'],
      ['/mail/in/(1//preview:card/2)', { to: '/mail/out' }, '/mail/out/(preview:card/2)'],
      ['/mail/in/(1//preview:card/2)', { to: '/users' }, '/users'],
      ['/users(side:chat/x)', { to: '/files', outlets: { side: null } }, '/files'],
      ['/users(side:chat/x)', { to: '/inbox' }, '/mail/in(side:chat/x)'],
      ['/users', { to: '/mail/in', outlets: { preview: ['card', 3] } }, '/mail/in/(preview:card/3)'],
      ['/users', { to: '/inbox', outlets: { preview: 'card/3' } }, '/mail/in/(preview:card/3)'],
      ['/users', { to: '/lazy/deep', outlets: { help: 'tip' } }, '/lazy/deep/(help:tip)'],
    ],
  ],
  [
    'an object without `to`',
    [
      ['/users/7?a=1&b=1#f', { queryParams: { a: 2, b: null, c: 3 } }, '/users/7?a=2&c=3#f'],
      ['/users/7?a=1#f', { fragment: null }, '/users/7?a=1'],
      ['/users/7;m=1/edit?a=1#f', { params: { id: 8 } }, '/users/8;m=1/edit?a=1#f'],
      ['/users(side:chat/x)', { params: { lang: 'fr', room: 'y' } }, '/fr/(users//side:chat/y)'],
      ['/fr/(users//side:chat/x)', { params: { lang: null } }, '/users(side:chat/x)'],
      ['/files/a/b;view=grid', { params: { path: undefined } }, '/files;view=grid'],
      ['/files;view=grid', { params: { path: 'c/d' } }, '/files/c/d;view=grid'],
      ['/doc/a.pdf', { params: { type: 'txt' } }, '/doc/a.txt'],
      ['/users;sort=name;page=2', { params: { sort: 'age', page: null } }, '/users;sort=age'],
      ['/mail/in/(1//preview:card/2)', { params: { id: 9 } }, '/mail/in/(9//preview:card/2)'],
      ['/mail/in/1', { outlets: { preview: 'card/2', modal: 'share' } }, '/mail/in/(1//preview:card/2)(modal:share)'],
      ['/users', { outlets: { side: { to: 'chat/:room', params: { room: 'a b' } } } }, '/users(side:chat/a%20b)'],
      ['/users', { outlets: { side: { to: 'chat/x', outlets: { inner: 'who' } } } }, '/users(side:chat/x/(inner:who))'],
      ['/users(side:chat/x)', { outlets: { inner: 'who' } }, '/users(side:chat/x/(inner:who))'],
      ['/users(side:chat/x/(inner:who))', { outlets: { inner: null } }, '/users(side:chat/x)'],
      ['/users?a=1', { outlets: { side: null, preview: null } }, '/users?a=1'],
    ],
  ],
])('%s', ([, cases]) => {
  test.for(cases)('from %s, %j leads to %s', async ([from, target, expected]) => {
    const router = await routerAt(from, routes());
    await router.navigate(target);
    expect(router.url).toBe(expected);
  });
});

test('a relative target starts from a snapshot or a live route', async () => {
  const router = await routerAt('/users/7/edit', routes());
  for (const relativeTo of [snapshotOf(router, 'User'), liveRouteOf(router, 'User')]) {
    expect(router.href('../8', { relativeTo })).toBe('/users/8');
    expect(router.href('edit?a=1', { relativeTo })).toBe('/users/7/edit?a=1');
    expect(router.href(['..', 9], { relativeTo })).toBe('/users/9');
  }
});

test('where two outlets share a param name, relativeTo says whose is meant', async () => {
  const router = await routerAt('/mail/in/(1//preview:card/2)', routes());
  expect(router.href({ params: { id: 9 } }, { relativeTo: snapshotOf(router, 'Card') })).toBe(
    '/mail/in/(1//preview:card/9)',
  );
});

test('a UrlTree is used as given', async () => {
  const router = await routerAt('/users?a=1', routes());
  const tree = parseUrl('/login?b=2');
  expect(router.createUrlTree(tree, { queryParamsHandling: 'merge' })).toBe(tree);
});

test.for([
  [{ queryParamsHandling: 'merge', queryParams: { c: 3 } }, '/login?a=1&b=2&c=3'],
  [{ queryParamsHandling: 'preserve' }, '/login?a=1'],
  [{ preserveFragment: true }, '/login?b=2#f'],
  [{ fragment: 'g' }, '/login?b=2#g'],
])('the extras %j apply to strings and objects alike', async ([extras, expected]) => {
  const router = await routerAt('/users?a=1#f', routes());
  expect(router.href('/login?b=2', extras)).toBe(expected);
  expect(router.href({ to: '/login', queryParams: { b: 2 } }, extras)).toBe(expected);
});

test('changes in one tick build on each other', async () => {
  const router = await routerAt('/users', routes());
  const outcomes = [
    router.navigate('/mail/in'),
    router.navigate([], { queryParams: { a: 1 }, queryParamsHandling: 'merge' }),
    router.navigate({ queryParams: { b: 2 } }),
    router.navigate({ outlets: { preview: 'card/1' } }),
    router.navigate({ params: { box: 'out' } }),
  ];
  expect(await Promise.all(outcomes)).toEqual([false, false, false, false, true]);
  expect(router.url).toBe('/mail/out/(preview:card/1)?a=1&b=2');
  expect(router.history.entry.index).toBe(1);
});

test.for([
  [{ side: null }, '/mail/in'],
  [{ modal: 'share' }, '/mail/in(side:chat/x//modal:share)'],
])('a new page right after { outlets: %j } does not undo that', async ([outlets, expected]) => {
  const router = await routerAt('/users(side:chat/x)', routes());
  router.navigate({ outlets });
  await router.navigate({ to: '/mail/in' });
  expect(router.url).toBe(expected);
});

test('a new page takes no outlet from another page that is still loading', async () => {
  const router = await routerAt('/users', routes());
  router.navigate('/lazy/deep(modal:share)');
  await router.navigate({ to: '/mail/in' });
  expect(router.url).toBe('/mail/in');
});

test('preload() finds an outlet that is declared deep in a lazy table', async () => {
  const loaded = [];
  const tip = { path: 'tip', outlet: 'help', loadComponent: () => loaded.push('Tip') };
  const lazy = { path: 'lazy', loadChildren: async () => [page('deep', 'Deep', { children: [tip] })] };
  const router = await routerAt('/', [lazy]);
  await router.preload({ to: '/lazy/deep', outlets: { help: 'tip' } });
  expect([loaded, router.url]).toEqual([['Tip'], '/']);
});

test('of twin layouts that guards choose between, the one shown keeps its outlets', async () => {
  const layout = (name, allows) =>
    page('', name, { canMatch: [() => allows], children: [page('a', 'A'), page('b', 'B'), side('chat', 'Chat')] });
  const router = await routerAt('/a(side:chat)', [layout('Admin', false), layout('Guest', true)]);
  await router.navigate({ to: '/b' });
  expect(Object.keys(viewsOf(router))).toEqual(['Guest', 'B', 'Chat']);
});

test.for([
  [{ to: '/users/:id' }, /missing-param.*"\/users\/:id" needs a value for "id"/],
  [{ to: '/users/:id', params: { id: '' } }, /missing-param/],
  [{ to: '/:toString' }, /missing-param/],
  [{ to: '/users/:id', params: { id: '..' } }, /invalid-segment.*"\.\."/],
  [{ to: '/files/:path*', params: { path: 'a/../b' } }, /invalid-segment/],
  [{ to: '/users/:id', params: { id: {} } }, /invalid-value.*"id"/],
  [{ to: '/u/:id(\\d+)', params: { id: 'x' } }, /invalid-param.*"x"/],
  [{ to: '/:a?/:b?', params: { b: 1 } }, /invalid-param/],
  [{ to: '/doc/{:name}.{:type}', params: { name: 'v1.2', type: 'pdf' } }, /invalid-param/],
  [{ params: { lang: 'de' } }, /invalid-param/],
  [{ params: { idd: 1 } }, /unknown-param.*"idd"/],
  [{ outlets: { sied: 'chat/x' } }, /unknown-outlet.*"sied"/],
  [{ to: '/lazy/deep', outlets: { hlep: 'tip' } }, /unknown-outlet.*"hlep"/],
  [{ outlets: { side: 'chat/x?tab=1' } }, /invalid-target.*query/],
  [{ path: '/users' }, /invalid-target.*`path`/],
  [undefined, /invalid-target.*undefined/],
  [['/users', undefined], /invalid-commands.*null or undefined/],
  [['/users', '..'], /invalid-segment/],
  ['/users/%2e%2e', /invalid-segment/],
  ['../../..', /invalid-commands.*more "\.\.\/"/],
])('%j is a clear error, and the page stays', async ([target, message]) => {
  const router = await routerAt('/users/7', routes());
  await expect(router.navigate(target)).rejects.toThrow(message);
  expect(router.url).toBe('/users/7');
});

test('changing one of two optional params cannot move its value into the other', async () => {
  const router = await routerAt('/d/2020/5', [page('d/:year?/:month?', 'Date')]);
  await expect(router.navigate({ params: { year: null } })).rejects.toThrow(/invalid-param/);
  expect(router.href({ params: { year: null, month: null } })).toBe('/d');
});

test('an outlet that a lazy table declares again is found there', async () => {
  const lazy = page('lazy', 'Lazy', { loadChildren: async () => [page('a', 'A'), side('tip', 'Tip')] });
  const router = await routerAt('/', [lazy, side('chat', 'Chat')]);
  await router.navigate({ to: '/lazy/a', outlets: { side: 'tip' } });
  expect(router.url).toBe('/lazy/(a//side:tip)');
});

test('navigateByUrl refuses a missing value, such as an absent returnUrl', async () => {
  const router = await routerAt('/users', routes());
  await expect(router.navigateByUrl(null)).rejects.toThrow(/invalid-url.*not null/);
});

test.for([
  ['/users', false, true],
  ['/users', true, false],
  ['/user', false, false],
  ['/users?a=2', false, false],
  [{ to: '/users' }, false, true],
  [{ to: '/users/:id', params: { id: 7 }, queryParams: { a: 1 } }, true, true],
  [{ to: '/users/:id', params: { id: 8 } }, false, false],
  [{ outlets: { side: 'chat/x' } }, false, true],
  [{ outlets: { side: 'chat/y' } }, false, false],
  [{ queryParams: { a: 1 } }, true, true],
])('isActive(%j, %j) is %j', async ([target, exact, expected]) => {
  const router = await routerAt('/users/7(side:chat/x)?a=1', routes());
  expect(router.isActive(target, exact)).toBe(expected);
});
