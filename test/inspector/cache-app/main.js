import { browserHistory, createRouter } from 'espalier';
import { cached, dataCache, deferred, invalidate } from 'espalier/data';
import { inspector } from 'espalier/inspector';

const user = cached(async () => (await window.gate, { name: 'Ann' }), { staleTime: Infinity, tags: ['user'] });
const items = cached(({ query }) => [{ id: query.page ?? 1, name: 'Pear' }], { staleTime: 30_000, tags: ['items'] });
const item = cached(({ params }) => ({ id: params.id }), { tags: ({ params }) => ['items', `item ${params.id}`] });
const tips = deferred(cached(({ queryParams }) => Object.keys(queryParams)));
const holder = cached((route) => ({ route }), { staleTime: Infinity });

const children = [
  { path: 'items', component: 'x-list', parseQuery: { page: Number }, resolve: { items } },
  { path: 'items/:id', component: 'x-item', resolve: { item, tips } },
  { path: 'holder', component: 'x-holder', resolve: { holder } },
  { path: 'about', component: 'x-about' },
];
const routes = [{ path: 'shop', component: 'x-shop', title: () => 'Shop', resolve: { user }, children }];

// The inspector comes first, so it cannot know of the cache when it is set up.
const plugins = location.hash === '#no-cache' ? [inspector()] : [inspector(), dataCache()];
const router = createRouter({
  routes: [{ path: '', component: 'x-home' }, ...routes],
  history: browserHistory(),
  plugins,
});
Object.assign(window, { router, invalidate, ready: router.start() });
