import { browserHistory, createRouter } from 'espalier';
import { preloading } from 'espalier/browser';
import { cached, dataCache } from 'espalier/data';
import { EspalierPlugin, Outlet } from 'espalier/vue';
import { createApp, h } from 'vue';
import { getItem, getItems } from '../../shop/api.js';
import List from './List.vue';

const items = cached((route, state, { signal }) => getItems(signal));
const item = cached(({ params }, state, { signal }) => getItem(params.id, signal));

const router = createRouter({
  routes: [
    { path: '', pathMatch: 'full', component: List, resolve: { items } },
    {
      path: 'shop/garden/plants/trees/:id',
      loadComponent: () => import('../../shop/ItemDetail.vue'),
      resolve: { item },
    },
  ],
  history: browserHistory(),
  plugins: [dataCache(), preloading({ data: true })],
});

createApp({ render: () => h(Outlet) })
  .use(EspalierPlugin, router)
  .mount('#app');
