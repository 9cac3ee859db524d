import { linkOf, rootRouteOf } from 'espalier/binding';
import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { check } from '../support/properties.js';
import { page, routerAt } from '../support/router.js';

const inner = [page('', 'index'), page('posts/:post?', 'posts'), page('info', 'info', { outlet: 'tab' })];
const routes = [
  page('users/:id', 'user', { children: [{ path: '', children: inner }], keepAlive: true }),
  page('users', 'users'),
  { path: '', children: [page('shop/:item?', 'shop'), page('cart', 'cart', { outlet: 'drawer' })] },
  page('chat/:room?', 'chat', { outlet: 'side', children: [page('pins', 'pins')] }),
  page('**', 'rest'),
];

const URLS =
  `/ /users /users/1 /users/2 /users/1;x=1 /users/1/posts /users/1/posts/3 /users/2/posts;y=2 /users/1?q=1#top
  /users/1(side:chat) /users/1/(posts//tab:info) /users/1/(tab:info) /(side:chat/a)
  /users(side:chat) /users/2/posts(side:chat) /users/1(side:chat/a/pins) /users/1(side:chat;z=1)
  /users/1/(posts/3//tab:info) /users/2/(posts//tab:info)(side:chat) /users/1;x=1/(tab:info)
  /shop(drawer:cart) /shop/1(drawer:cart) /(drawer:cart) /gone/(tab:info) /gone(nowhere:x)`.split(/\s+/);
const TARGETS = [
  '',
  ...'/users/1 /users/1?q=1 posts ./posts/3 .. . ../2 ../../.. ?q=2 #end (tab:info)'.split(' '),
  ['/users', 1],
  ['/users', 1, 'posts'],
  ['/'],
  ['..', 2],
  ['posts', 3],
  [''],
  [7],
  [],
  [{ x: 2 }],
  ['/users/1', { x: 1 }],
  [{ outlets: { side: 'chat' } }],
  { params: { id: 9 } },
  { outlets: { side: null } },
  { queryParams: { q: 3 } },
  ['/shop', 2],
  { to: '/users' },
  { to: '/shop' },
  { to: '/gone' },
  { to: '/users/1/posts' },
  { to: '/users/:id', params: { id: 1 } },
  { to: '/users', outlets: { side: 'chat' } },
];
const OPTIONS = [{}, {}, { exact: true }, { queryParamsHandling: 'merge' }, { preserveFragment: true }];

const liveRoutes = (route) => [route, ...route.children.flatMap(liveRoutes)];

test('a link that has seen many URLs is in the state of one made just now', async () => {
  const quiet = vi.spyOn(console, 'error').mockImplementation(() => {});
  const walks = fc.array(fc.constantFrom(...URLS), { minLength: 3, maxLength: 8 });
  await check(
    fc.asyncProperty(walks, fc.constantFrom(...OPTIONS), async ([first, ...rest], options) => {
      const router = await routerAt(first, routes);
      const links = liveRoutes(rootRouteOf(router)).flatMap((route) =>
        TARGETS.map((target) => ({ route, target, link: linkOf(route, target, options) })),
      );
      for (const url of [first, ...rest]) {
        await router.navigateByUrl(url);
        const old = links.map(({ target, link }) => [target, link.state.value]);
        expect(old).toEqual(links.map(({ route, target }) => [target, linkOf(route, target, options).state.value]));
      }
    }),
    60,
  );
  quiet.mockRestore();
});

const STEADY = ['/users/2', '../2', ['/users', 2], { to: '/users/:id', params: { id: 2 } }];

test.for(STEADY.flatMap((target) => ['', '(side:chat)'].map((panel) => [target, panel])))(
  'the href of %j is not written again while it cannot change, with %j open',
  async ([target, panel]) => {
    const router = await routerAt(`/users/1${panel}`, routes);
    const toHref = vi.spyOn(router.history, 'toHref');
    linkOf(rootRouteOf(router).children[0], target).state.subscribe(() => {});
    for (const url of [`/users/1/posts${panel}`, `/users/1/posts/3${panel}?q=1`]) await router.navigateByUrl(url);
    expect(toHref.mock.calls).toEqual([[target === '/users/2' ? target : `/users/2${panel}`]]);
  },
);
