// The tests choose the binding, the history and the plug-ins through `window.setup`.
import { browserHistory, createRouter, hashHistory } from 'espalier';
import * as factories from 'espalier/browser';
import { createRoutes, shell } from './routes.js';

const { binding, plugins, hash, scrollingMain, options } = window.setup;

async function boot() {
  const { view, mount } = await import(`./bindings/${binding}.js`);
  document.body.classList.toggle('scrolling-main', Boolean(scrollingMain));
  window.router = createRouter({
    routes: createRoutes(view),
    history: hash ? hashHistory() : browserHistory(),
    plugins: Object.entries(plugins).map(([name, settings]) => factories[name](settings)),
    pendingDelay: 0,
    ...options,
  });
  mount(window.router, view(shell), document.querySelector('#app'));
  await window.router.start().catch(() => {});
}

window.ready = boot();
