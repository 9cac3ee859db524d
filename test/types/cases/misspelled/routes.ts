import { defineRoutes } from 'espalier';
import { z } from 'zod';
import { getItem, listItems } from './api.js';

const component = 'x-view';

const items = defineRoutes([
  {
    path: 'items',
    parseQuery: z.object({ page: z.coerce.number().default(1) }),
    children: [
      { path: '', component, resolve: { items: ({ query }) => listItems(query) } },
      {
        path: ':id',
        parseParams: { id: Number },
        resolve: { item: ({ params }) => getItem(params.id) },
        // error: 'canActivte' does not exist
        canActivte: [
          (route) => route.params.id !== '0', //
        ],
        children: [{ path: 'edit', component, resolve: { draft: () => getItem(0) } }],
      },
    ],
  },
]);

const shop = defineRoutes([
  {
    path: 'shop',
    // error: 'chidlren' does not exist
    chidlren: [
      { path: 'offer', resolve: { offer: ({ params }) => getItem(params.id) } }, //
    ],
  },
]);

// error: 'pth' does not exist
const help = defineRoutes([{ pth: 'help/:topic', component }]);

const search = defineRoutes([
  {
    path: 'search',
    parseQuery: (raw) => ({ limit: Number(raw.limit), text: String(raw.text) }),
    // error: 'element' does not exist
    element: component,
  },
]);

const deep = defineRoutes([
  {
    path: 'a',
    children: [
      {
        path: 'b',
        children: [
          {
            path: 'c',
            // error: 'Component' does not exist
            children: [{ path: 'd', children: [{ path: 'e', children: [{ path: 'f/:g', Component: component }] }] }],
          },
        ],
      },
    ],
  },
]);

export const routes = defineRoutes([
  ...items,
  ...shop,
  ...help,
  ...search,
  ...deep,
  // error: 'loadChildern' does not exist
  { path: 'admin', loadChildern: () => import('./lazy.js') },
  { path: 'cart', outlet: 'side', component, title: (route) => route.outlet },
]);

declare module 'espalier' {
  interface Register {
    routes: typeof routes;
  }
}
