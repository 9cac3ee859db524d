import { browserHistory, createRouter } from 'espalier';
import { dataCache } from 'espalier/data';
import { hydrate } from 'espalier/ssr';
import { hydrateRoot } from 'react-dom/client';
import { isReact, reactApp, routesFor, vueApp } from './views.js';

const container = document.getElementById('app');
const { kind } = container.dataset;
const requests = [];
const fetching = (name) => async () => (requests.push(name), `client ${name}`);
const router = createRouter({
  routes: routesFor(kind),
  history: browserHistory(),
  plugins: [dataCache()],
  context: { item: fetching('item'), tips: fetching('tips') },
});

const heading = document.querySelector('h1');
const recovered = [];
const isSame = await hydrate(router, document.getElementById('route-data').textContent);
const onRecoverableError = (error) => recovered.push(error.message);
if (isReact(kind)) hydrateRoot(container, reactApp(router), { onRecoverableError, onCaughtError() {} });
else vueApp(router).mount(container);
export const report = () => ({ isHydrated: isSame && heading.isConnected, requests, recovered });
