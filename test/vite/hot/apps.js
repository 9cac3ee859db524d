// One app for each binding. Every view shows its name and its `text` data, and has an input whose value is its state.

const tables = (ending) => ({
  'src/routes.js': `import { Shell } from './Shell.${ending}';
import { Kept } from './views.js';
import { allow } from './guard.js';
export const routes = [
  { path: '', component: Shell, children: [
    { path: 'kept', component: Kept, keepAlive: true },
    { path: 'lazy', canActivate: [allow], loadChildren: () => import('./lazy.js') },
    // more
  ] },
];`,
  'src/views.js': `export { default as Kept } from './Kept.${ending}';`,
  'src/guard.js': `export const allow = () => true;`,
  'src/load.js': `import { cached } from 'espalier/data';
export const load = cached(({ params }) => 'one ' + params.id, { staleTime: 1e9 });`,
  'src/lazy.js': `import { load } from './load.js';
export default [{ path: ':id', title: 'First', canDeactivate: [() => !window.blocks], resolve: { text: load }, loadComponent: () => import('./Page.${ending}') }];`,
  'src/router.js': `import { browserHistory, createRouter } from 'espalier';
import { dataCache } from 'espalier/data';
import { routes } from './routes.js';
const count = () => void (window.routers = (window.routers ?? 0) + 1);
export const router = createRouter({ routes, history: browserHistory(), plugins: [dataCache(), count] });
window.router = router;`,
});

const domView = (name) => `function ${name}(route) {
  const view = document.createElement('div');
  view.innerHTML = '<h1></h1><input id="${name}"><espalier-outlet></espalier-outlet>';
  route.data.subscribe(({ text = '' }) => (view.firstChild.textContent = '${name}:' + text));
  return view;
}`;

const reactView = (name, exported) => `import { Outlet } from 'espalier/react';
${exported} function ${name}({ text = '' }) {
  return <div><h1>{'${name}:' + text}</h1><input id="${name}" /><Outlet /></div>;
}
${name}.routeInputs = ['text'];`;

const vueView = (name) => `<script setup>
import { Outlet } from 'espalier/vue';
defineProps({ text: { default: '' } });
</script>
<template><div><h1>{{ '${name}:' + text }}</h1><input id="${name}" /><Outlet /></div></template>`;

const DOM_MAIN = `import { mountRouter } from 'espalier/dom';
document.getElementById('app').innerHTML = '<espalier-outlet></espalier-outlet>';
mountRouter(router);
await router.start();`;

export const APPS = {
  dom: {
    ...tables('js'),
    'src/Shell.js': `export ${domView('Shell')}`,
    'src/Kept.js': `export default ${domView('Kept')}`,
    'src/Page.js': `export default ${domView('Page')}`,
    'src/main.js': `import { router } from './router.js';\n${DOM_MAIN}`,
  },
  react: {
    ...tables('jsx'),
    'src/Shell.jsx': reactView('Shell', 'export'),
    'src/Kept.jsx': reactView('Kept', 'export default'),
    'src/Page.jsx': `${reactView('Page', 'export default')}\nexport const notAComponent = {};`,
    'src/main.js': `import { RouterProvider } from 'espalier/react';
import { createElement } from 'react';
import { createRoot } from 'react-dom/client';
import { router } from './router.js';
createRoot(document.getElementById('app')).render(createElement(RouterProvider, { router }));`,
  },
  vue: {
    ...tables('vue'),
    'src/routes.js': tables('vue')
      ['src/routes.js'].replace('{ Shell }', 'Shell, { word }')
      .replace('Shell, children', 'Shell, resolve: { word }, children'),
    'src/Shell.vue': `<script>\nexport const word = () => 'old';\n</script>\n${vueView('Shell')}`,
    'src/Kept.vue': vueView('Kept'),
    'src/Page.vue': vueView('Page'),
    'src/main.js': `import { EspalierPlugin, Outlet } from 'espalier/vue';
import { createApp } from 'vue';
import { router } from './router.js';
createApp(Outlet).use(EspalierPlugin, router).mount('#app');`,
  },
};

/** The table, its views, the router and the start, all in one module. */
export const ONE_MODULE = {
  'index.html': '<!doctype html><div id="app"></div><script type="module" src="/src/main.ts"></script>',
  'src/text.ts': `export const text = 'imported';`,
  'src/element.ts': `export class Clock extends HTMLElement {}\ncustomElements.define('x-clock', Clock);`,
  'src/main.ts': `import { browserHistory, createRouter, type Routes } from 'espalier';
import { Clock } from './element.js';
const session = { user: 'nobody' };
${domView('Shell')}
${domView('Page')}
const routes: Routes = [
  { path: 'clock', component: Clock },
  { path: '', component: Shell, children: [
    { path: 'a', component: Page, resolve: { text: () => 'one ' + session.user + router.url.length } },
  ] },
];
const router = createRouter({ history: browserHistory(), routes });
Object.assign(window, { router, session, starts: (window.starts ?? 0) + 1 });
${DOM_MAIN}`,
};

/** The module that makes the router also exports a component, so Fast Refresh runs it again. */
export const REACT_APP = {
  'src/main.js': `import { createElement } from 'react';
import { createRoot } from 'react-dom/client';
import App from './App.jsx';
createRoot(document.getElementById('app')).render(createElement(App));`,
  'src/App.jsx': `import { browserHistory, createRouter } from 'espalier';
import { RouterProvider, useRouteData } from 'espalier/react';
function Home() {
  return <div><h1>{'Home:' + useRouteData().text}</h1><input id="Home" /></div>;
}
const count = () => {
  window.routers = (window.routers ?? 0) + 1;
  return { dispose: () => window.routers-- };
};
const router = createRouter({
  routes: [{ path: '', component: Home, data: { text: 'one' } }],
  history: browserHistory(),
  plugins: [count],
});
export default function App() {
  return <main><h1>App</h1><RouterProvider router={router} /></main>;
}`,
};
