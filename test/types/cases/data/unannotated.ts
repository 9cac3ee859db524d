// The shortest form: nothing is annotated, and the table is a plain array.
import { browserHistory, createRouter } from 'espalier';
import { preloading } from 'espalier/browser';
import { cached, dataCache, deferred, invalidate } from 'espalier/data';
import { typeOf } from '../expect.js';
import { api } from './api.js';

const loadTips = () => api.tips();
const parseQuery = { page: Number };
const history = browserHistory();

const items = cached(({ query }, _state, { signal }) => api.find(query.page, signal), {
  staleTime: 30_000,
  tags: ['items'],
});
const routes = [{ path: 'items', component: 'x-list', parseQuery, resolve: { items, tips: deferred(loadTips) } }];
const router = createRouter({
  routes,
  history,
  context: { isSignedIn: true },
  plugins: [dataCache(), preloading({ data: true })],
});
await router.start();
await invalidate(router, 'items');

// Nothing says which route this resolver is for, so its values are those of any route.
cached(({ params, query }, state, { signal, context }) => {
  typeOf(query.page).is<unknown>();
  typeOf(params.id).is<string>();
  typeOf(state.url).is<string>();
  typeOf(signal).is<AbortSignal>();
  typeOf(context.isSignedIn).is<boolean>();
});
