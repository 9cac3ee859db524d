import { markRaw, type ObjectPlugin } from 'vue';
import type { Router } from '../api/router.js';
import { attachRouter, rootOf } from '../view/attach.js';
import { HOST, ROUTE } from './context.js';
import { elementsOf } from './elements.js';
import { guardOptions } from './options.js';

/** `app.use(EspalierPlugin, router)` gives `router` to the app. Mounting then starts it, and has plain links navigate. */
export const EspalierPlugin: ObjectPlugin<[router: Router]> = {
  install(app, router) {
    const root = rootOf(router);
    markRaw(router);
    app.provide(ROUTE, root).provide(HOST, () => root);
    guardOptions(app);

    // An app has a hook for its end, but none for its start.
    const { mount } = app;
    app.mount = (...where) => {
      app.onUnmount(attachRouter(router, () => elementsOf(instance.$.subTree)));
      const instance = mount(...where);
      return instance;
    };
  },
};
