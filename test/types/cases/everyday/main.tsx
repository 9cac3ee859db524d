import { defineRoutes, type LiveRoute } from 'espalier';
import { blockerOf } from 'espalier/dom';
import * as react from 'espalier/react';
import { createTestRouter } from 'espalier/testing';
import * as vue from 'espalier/vue';
import { ref } from 'vue';

const routes = defineRoutes([
  {
    path: 'items/:id',
    component: 'item',
    parseParams: { id: Number },
    parseQuery: { page: Number },
    resolve: { name: async () => 'Pear' },
  },
]);
declare module 'espalier' {
  interface Register {
    routes: typeof routes;
  }
}
declare const route: LiveRoute<'/items/:id'>;

export const flags: boolean[] = [
  react.useBlocker(true).isBlocked,
  vue.useBlocker(ref(true)).isBlocked.value,
  vue.useBlocker(() => true).isBlocked.value,
  blockerOf(route).isBlocked.value,
  react.useLink('/').isPending,
  vue.useLink('/').isPending.value,
];

export const good = <react.Redirect to={{ to: '/items/:id', params: { id: 7 } }} options={{ replaceUrl: false }} />;
new vue.Redirect({ to: { to: '/items/:id', params: { id: 7 } } });
// error: /itmes
export const bad = <react.Redirect to={{ to: '/itmes' }} />;
// error: /itmes
new vue.Redirect({ to: { to: '/itmes' } });

const component = 'item';
createTestRouter({ component, routes, path: '/items/:id', params: { id: 7 }, query: { page: 2 }, data: { name: 'x' } });
createTestRouter({ component, params: { id: 7 }, query: { any: 1 }, data: { any: 1 } });
// error: 'string' is not assignable to type 'number'
createTestRouter({ component, path: '/items/:id', params: { id: '7' } });
// error: 'number' is not assignable to type 'string'
createTestRouter({ component, path: '/items/:id', params: { id: 7 }, data: { name: 1 } });
// error: /itmes
createTestRouter({ component, path: '/itmes' });
