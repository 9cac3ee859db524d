import { createRouter, defineRoutes, memoryHistory, RedirectCommand } from 'espalier';
import type { ResolveTools, RouterState, RouteSnapshot } from 'espalier';
import { preloading } from 'espalier/browser';
import { cached, dataCache, deferred } from 'espalier/data';
import { of } from 'rxjs';
import { api } from './api.js';
import {
  annotated,
  cachedLater,
  declared,
  declaredLoosely,
  item,
  later,
  laterCached,
  laterTyped,
  loose,
  mixed,
  named,
  ofParent,
  redirecting,
  redirectingTyped,
  title,
  typed,
} from './resolvers.js';

const component = 'x-view';

export const routes = defineRoutes([
  { path: 'items', component, parseQuery: { page: Number }, resolve: { loose, annotated, mixed } },
  {
    path: 'items/:id',
    component,
    parseParams: { id: Number },
    title,
    resolve: {
      item,
      named,
      typed,
      declared,
      declaredLoosely,
      redirecting,
      redirectingTyped,
      later,
      laterTyped,
      laterCached,
      cachedLater,
    },
    children: [{ path: 'tips', component, resolve: { ofParent } }],
  },
  {
    path: 'inline/:id',
    component,
    parseParams: { id: Number },
    parseQuery: { page: Number },
    title: cached(({ params }) => `Item ${params.id}`),
    resolve: {
      bare: cached(() => api.tips()),
      loose: cached(({ query }, _state, { signal }) => api.find(query.page, signal), {
        tags: ({ params }) => [`item ${params.id}`],
      }),
      annotated: cached(({ params }: RouteSnapshot<'/inline/:id'>) => api.item(params.id), {
        tags: (route: RouteSnapshot<'/inline/:id'>) => [route.params.id.toFixed()],
      }),
      whole: cached(({ query }: RouteSnapshot<'/inline/:id'>, _state: RouterState, { signal }: ResolveTools) =>
        api.items(query.page, signal),
      ),
      mixed: cached(({ query }: RouteSnapshot<'/inline/:id'>, _state, { signal }) => api.items(query.page, signal)),
      later: deferred(({ params }) => api.tips(params.id)),
      laterAtOnce: deferred(() => Date.now()),
      laterTwice: deferred(deferred(() => api.tips())),
      laterAnnotated: deferred(({ params }: RouteSnapshot<'/inline/:id'>) => api.item(params.id)),
      laterCached: deferred(cached(({ params }, _state, { signal }) => api.find(params.id, signal))),
      cachedLater: cached(
        deferred(({ params }, _state, { signal }) => api.find(params.id, signal)),
        { tags: ({ params }) => [`item ${params.id}`] },
      ),
      observed: cached(() => of(1)),
      laterObserved: deferred(() => of(1)),
      redirecting: cached((_route, _state, { context, router }) =>
        context.isSignedIn ? api.tips() : new RedirectCommand(router.createUrlTree({ to: '/items' })),
      ),
      laterRedirecting: deferred(async (_route, _state, { context, router }) =>
        context.isSignedIn ? api.tips() : new RedirectCommand(router.createUrlTree({ to: '/items' })),
      ),
    },
  },
  { path: 'titled', component, title: async (_route, _state, { ownData }) => String((await ownData()).name) },
  { path: 'lazy', loadChildren: () => import('./lazy.js') },
]);

declare module 'espalier' {
  interface Register {
    routes: typeof routes;
    context: { isSignedIn: boolean };
  }
}

export const router = createRouter({
  routes,
  history: memoryHistory(),
  context: { isSignedIn: true },
  plugins: [dataCache(), preloading({ data: true })],
});
await router.start();
