import { createApp, h } from 'vue';
import { createRouter, createWebHistory, RouterLink, RouterView } from 'vue-router';
import { LINKS, tableWith } from '../links.mjs';

const Page = { props: ['id'], render: ({ id }) => h('h1', id) };
const routes = tableWith({ component: { render: () => h(RouterView) } }, { component: Page, props: true }, '/');
const router = createRouter({ routes, history: createWebHistory() });

const link = ({ id, url }) => h(RouterLink, { key: id, to: url }, () => id);
createApp({ render: () => [h(RouterView), h('nav', LINKS.map(link))] })
  .use(router)
  .mount('main');
