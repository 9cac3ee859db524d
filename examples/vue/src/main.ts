import { browserHistory, createRouter } from 'espalier';
import { EspalierPlugin } from 'espalier/vue';
import { createApp } from 'vue';
import { followDescription } from '../../shared/head.js';
import { sharedOptions } from '../../shared/options.js';
import App from './App.vue';
import Loading from './Loading.vue';
import Problem from './Problem.vue';
import { routes } from './routes.js';

const router = createRouter({
  ...sharedOptions,
  routes,
  history: browserHistory(),
  context: { apiOrigin: '' },
  pendingComponent: Loading,
  errorComponent: Problem,
});

createApp(App).use(EspalierPlugin, router).mount('#app');
followDescription(router);
