import { browserHistory, createRouter } from 'espalier';
import { hydrate } from 'espalier/ssr';
import { hydrateRoot } from 'react-dom/client';
import * as react from './react.js';
import * as vue from './vue.js';

const container = document.getElementById('app');
const isReact = container.dataset.binding === 'react';
const { routes, appOf } = isReact ? react : vue;

window.calls = [];
window.serverElements = [...container.querySelectorAll('*')];
window.router = createRouter({ routes, history: browserHistory('/app'), context: { calls, visitor: 'client' } });
window.onViewMounted = () => {
  window.isMounted = true;
  if (router.url.includes('?leave')) router.navigateByUrl('/users/2');
};

hydrate(router, document.getElementById('data').textContent).then((isSame) => {
  window.isSame = isSame;
  if (isReact) hydrateRoot(container, appOf(router));
  else appOf(router).mount(container);
});
