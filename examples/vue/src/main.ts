import { browserHistory, createRouter } from 'espalier';
import { EspalierPlugin } from 'espalier/vue';
import { createApp } from 'vue';
import App from './App.vue';
import Loading from './Loading.vue';
import Problem from './Problem.vue';
import { routes } from './routes.js';

const router = createRouter({ routes, history: browserHistory(), pendingComponent: Loading, errorComponent: Problem });

createApp(App).use(EspalierPlugin, router).mount('#app');
