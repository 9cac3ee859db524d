import { browserHistory, createRouter } from 'espalier';
import { EspalierPlugin, Link, Outlet } from 'espalier/vue';
import { createApp, h } from 'vue';
import { LINKS, tableWith } from '../links.mjs';

const Page = { props: ['id'], render: ({ id }) => h('h1', id) };
const routes = [
  ...tableWith({ component: { render: () => h(Outlet) } }, { component: Page }),
  { path: 'help', outlet: 'side', component: { render: () => h('aside') } },
];
const router = createRouter({ routes, history: browserHistory() });

const link = ({ id, route }) => h(Link, { key: id, to: { to: route, params: { id } } }, () => id);
const render = () => [h(Outlet), h(Outlet, { name: 'side' }), h('nav', LINKS.map(link))];
createApp({ render }).use(EspalierPlugin, router).mount('main');
