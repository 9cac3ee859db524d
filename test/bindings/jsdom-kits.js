// The bindings in jsdom, for tests that need no browser. `define(render)` makes a component of either framework.
import * as react from 'espalier/react';
import * as vue from 'espalier/vue';
import * as React from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { renderToString as renderReact } from 'react-dom/server';
import { afterEach, beforeEach, expect, onTestFinished, vi } from 'vitest';
import * as Vue from 'vue';
import { renderToString as renderVue } from 'vue/server-renderer';

function newContainer() {
  const container = document.body.appendChild(document.createElement('div'));
  onTestFinished(() => container.remove());
  return container;
}

const reactApp = (router, App) => React.createElement(react.RouterProvider, { router }, React.createElement(App));

export const KITS = {
  react: {
    ...react,
    h: React.createElement,
    /** `setUp` calls the hooks, and gives the function that renders. `read` gives the value of what a hook gave. */
    define: (setUp) => () => setUp()(),
    read: (value) => value,
    /** A value outside the components, which renders those that `use` it when it is set. */
    cell(value) {
      const changes = new Set();
      const subscribe = (listener) => (changes.add(listener), () => changes.delete(listener));
      const get = () => value;
      return {
        use: () => React.useSyncExternalStore(subscribe, get, get),
        set(next) {
          value = next;
          for (const listener of changes) listener();
        },
      };
    },
    mount(router, App = react.Outlet) {
      const container = newContainer();
      const root = createRoot(container);
      flushSync(() => root.render(React.createElement(React.StrictMode, null, reactApp(router, App))));
      onTestFinished(() => root.unmount());
      return container;
    },
    renderToString: (router) => renderReact(reactApp(router, react.Outlet)),
  },
  vue: {
    ...vue,
    h: (type, props, ...children) =>
      Vue.h(type, props, typeof type === 'string' ? children : children.length ? () => children : undefined),
    define: (setup) => ({ setup }),
    read: Vue.unref,
    cell(value) {
      const ref = Vue.shallowRef(value);
      return { use: () => ref.value, set: (next) => void (ref.value = next) };
    },
    mount(router, App = vue.Outlet) {
      const container = newContainer();
      const app = Vue.createApp(App).use(vue.EspalierPlugin, router);
      app.mount(container);
      onTestFinished(() => app.unmount());
      return container;
    },
    renderToString: (router) => renderVue(Vue.createSSRApp(vue.Outlet).use(vue.EspalierPlugin, router)),
  },
};

/** Lets navigations and renders that wait for nothing else end. */
export async function idle() {
  for (let turn = 0; turn < 5; turn++) await new Promise((resolve) => setImmediate(resolve));
}

/** Fails a test that leaves an error or a warning in the console. The function returned takes them out. */
export function useConsole() {
  const texts = [];
  beforeEach(() => {
    for (const level of ['error', 'warn'])
      vi.spyOn(console, level).mockImplementation((...parts) => texts.push(parts.join(' ')));
  });
  afterEach(() => {
    vi.restoreAllMocks();
    if (texts.length) expect.fail(`In the console:\n${texts.splice(0).join('\n')}`);
  });
  return () => texts.splice(0);
}
