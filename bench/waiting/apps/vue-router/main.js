import { createApp, h } from 'vue';
import { createRouter, createWebHistory, RouterView } from 'vue-router';
import { getItem, getItems } from '../../shop/api.js';
import List from './List.vue';

const router = createRouter({
  history: createWebHistory(),
  routes: [
    { path: '/', component: List, meta: { load: () => getItems() }, props: ({ meta }) => ({ items: meta.data }) },
    {
      path: '/shop/garden/plants/trees/:id',
      component: () => import('../../shop/ItemDetail.vue'),
      meta: { load: ({ params }) => getItem(params.id) },
      props: ({ meta }) => ({ item: meta.data }),
    },
  ],
});

// Lazy code is fetched between these two guards, so the data comes alongside it.
router.beforeEach((to) => {
  to.meta.loading = to.meta.load(to);
});
router.beforeResolve(async (to) => {
  to.meta.data = await to.meta.loading;
});

createApp({ render: () => h(RouterView) })
  .use(router)
  .mount('#app');
