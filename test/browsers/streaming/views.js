// The views of the streamed page, for the server and the browser. Each shows the tips as a button that counts its clicks.

import { cached, deferred } from 'espalier/data';
import * as react from 'espalier/react';
import * as vue from 'espalier/vue';
import { Component, createElement, Suspense, use, useState } from 'react';
import { createSSRApp, h, onMounted, ref, Suspense as VueSuspense } from 'vue';

const describe = (promise) => promise.catch(({ status, message }) => `${status} ${message}`);

function ReactTips() {
  const [clicks, setClicks] = useState(0);
  const text = use(react.useRouteData().tips);
  return createElement('button', { onClick: () => setClicks(clicks + 1) }, `${text} ${clicks}`);
}

class Boundary extends Component {
  state = {};
  static getDerivedStateFromError = (error) => ({ error });
  render() {
    const { error } = this.state;
    return error ? createElement('p', null, `${error.status} ${error.message}`) : this.props.children;
  }
}

function ReactPage() {
  const { isRefreshing } = react.useRefresh();
  const tips = createElement(Suspense, { fallback: 'waiting' }, createElement(ReactTips));
  const heading = createElement('h1', null, react.useRouteData().item, isRefreshing && '…');
  return createElement('main', null, heading, ' ', createElement(Boundary, null, tips));
}

function vueButton(text) {
  const clicks = ref(0);
  return () => h('button', { onClick: () => clicks.value++ }, `${text.value} ${clicks.value}`);
}

const VueTips = {
  setup() {
    const data = vue.useRouteData();
    const text = ref();
    const button = vueButton(text);
    onMounted(async () => (text.value = await describe(data.value.tips)));
    return () => (text.value ? button() : h('p', 'waiting'));
  },
};

const AwaitedVueTips = { setup: async () => vueButton(ref(await describe(vue.useRouteData().value.tips))) };

const vuePage = (renderTips) => ({
  setup() {
    const data = vue.useRouteData();
    return () => h('main', [h('h1', data.value.item), ' ', renderTips()]);
  },
});

const PAGES = {
  react: ReactPage,
  vue: vuePage(() => h(VueTips)),
  'vue-await': vuePage(() => h(VueSuspense, () => h(AwaitedVueTips))),
};

export const isReact = (kind) => kind.startsWith('react');

export function routesFor(kind) {
  const resolve = {
    item: cached((_route, _state, { context }) => context.item()),
    tips: deferred(cached((_route, _state, { context }) => context.tips())),
  };
  return [{ path: 'item', component: PAGES[isReact(kind) ? 'react' : kind], resolve }];
}

export const reactApp = (router) => createElement(react.RouterProvider, { router });
export const vueApp = (router) => createSSRApp(vue.Outlet).use(vue.EspalierPlugin, router);
