// Tables that are not the registered one: annotated, with no annotation at all, and written in the router's options.
import { createRouter, defineRoutes, memoryHistory } from 'espalier';
import type { DataOf, Route, Routes } from 'espalier';
import { cached, dataCache, deferred, invalidate } from 'espalier/data';
import { typeOf } from '../expect.js';
import { api } from './api.js';
import { cachedLater, item, later, loose, typed } from './resolvers.js';

const component = 'x-view';
const history = memoryHistory();

export const annotated: Routes = [
  { path: 'a/:id', component, resolve: { loose, item, typed, later, cachedLater } },
  {
    path: 'b/:id',
    component,
    title: cached(({ params }) => `Item ${params.id}`),
    resolve: {
      item: cached(({ params }, _state, { signal }) => api.find(params.id, signal), {
        tags: ({ params }) => [`${params.id}`],
      }),
      tips: deferred(cached(({ params }) => api.tips(params.id))),
      more: cached(deferred(({ params }) => api.tips(params.id))),
    },
  },
];

// error: is not assignable
export const laterTitle: Route = { path: 'c', component, title: deferred(() => 'Title') };

const bare = [
  { path: 'items', component, parseQuery: { page: Number }, resolve: { loose, tips: deferred(() => api.tips()) } },
];
await invalidate(createRouter({ routes: bare, history, plugins: [dataCache()] }), 'items');

const inOptions = createRouter({
  routes: [{ path: 'items/:id', component, resolve: { tips: deferred(cached(({ params }) => api.tips(params.id))) } }],
  history,
});
await inOptions.start();
await inOptions.preload({ to: '/items/:id', params: { id: 1 } }, { data: true });

const generic = <T>(load: () => Promise<T>) => cached(() => load(), { tags: ['all'] });
const made = defineRoutes([{ path: 'made', component, resolve: { tips: generic(api.tips) } }]);
typeOf<DataOf<'/made', { routes: typeof made }>>(null!).is<{ tips: string[] }>();
