// oxlint-disable import/no-cycle -- the cycle is what is tested
import { createRouter, defineRoutes, memoryHistory, RedirectCommand } from 'espalier';
import type { LiveRoute, RouteSnapshot, RouteTools } from 'espalier';
import { annotatedGuard, guardOnModuleRouter, loadPosts, loadUser, plainGuard, titleOfUser } from './guards.js';
import { userFunction, UserComponent, UserElement } from './views.js';

export const routes = defineRoutes([
  { path: 'login', component: UserComponent },
  {
    path: 'users/:id',
    parseParams: { id: Number },
    component: UserElement,
    canActivate: [annotatedGuard, plainGuard, guardOnModuleRouter],
    resolve: { user: loadUser },
    title: titleOfUser,
    children: [{ path: 'posts', component: userFunction, resolve: { posts: loadPosts } }],
  },
  {
    path: 'inline/:key',
    component: (route: LiveRoute<'/inline/:key'>) => route.router.href({ to: '/login' }) + route.data.value.key,
    canMatch: [(_route, _segments, _snapshot, { router }) => router.createUrlTree({ to: '/login' })],
    canActivate: [
      (_route, _state, { context, router }) => context.isSignedIn || router.createUrlTree({ to: '/login' }),
      async (_route, _state, tools) => new RedirectCommand(tools.router.createUrlTree({ to: '/login' })),
      (_route, _state, { router }) => router.url === '/',
      (route) => route.params['key'] === 'a',
      () => router.createUrlTree({ to: '/users/:id', params: { id: 1 } }),
      () => router.url === '/',
      (route: RouteSnapshot<'/inline/:key'>) => route.params.key === 'a',
    ],
    resolve: {
      key: (route: RouteSnapshot<'/inline/:key'>) => route.params.key,
      length: (route: RouteSnapshot<'/inline/:key'>) => route.params.key.length,
      mixed: (route: RouteSnapshot<'/inline/:key'>, _state, { context }) => context.load(route.params.key),
      link: (_route, _state, { router }) => router.href({ to: '/lazy/:tab', params: { tab: 'a' } }),
    },
    title: (_route, _state, { context }) => context.name,
  },
  { path: 'old', redirectTo: (_route, { router }) => router.createUrlTree({ to: '/login' }) },
  {
    path: 'wrong',
    // error: Did you mean '"/login"'?
    canActivate: [(_route: unknown, _state: unknown, { router }: RouteTools) => router.createUrlTree({ to: '/logim' })],
    // error: Property 'nope' does not exist
    title: (_route, _state, { context }) => context.nope,
  },
  { path: 'lazy', loadChildren: () => import('./lazy.js') },
  { path: 'later', loadComponent: () => import('./views.js').then((module) => module.UserComponent) },
]);

export interface Context {
  name: string;
  isSignedIn: boolean;
  load(key: string): Promise<Date>;
}

declare const context: Context;
export const router = createRouter({ routes, history: memoryHistory(), context });
await router.start();
