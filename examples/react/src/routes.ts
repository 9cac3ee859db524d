import { defineRoutes } from 'espalier';
import { harvests, matches, parseSearch, parseSort, tree, trees, treeTitle } from '../../shared/data.js';
import { sharedOptions } from '../../shared/options.js';
import { Guide } from './guide.js';
import { Loading, NoSuchTree, NotFound, Problem } from './messages.js';
import { Notes } from './notes.js';
import { Search } from './search.js';
import { TreeList } from './tree-list.js';

const routes = defineRoutes([
  { path: '', pathMatch: 'full', redirectTo: 'trees' },
  {
    path: 'trees',
    title: 'Trees',
    children: [
      { path: '', component: TreeList, parseQuery: parseSort, resolve: { trees }, keepAlive: true },
      {
        path: ':id',
        title: treeTitle,
        resolve: { tree },
        children: [
          { path: '', loadComponent: () => import('./tree-page.js'), resolve: { harvests } },
          { path: 'edit', loadComponent: () => import('./tree-form.js'), title: 'Edit' },
        ],
      },
      { path: '**', component: NoSuchTree, title: 'Not found' },
    ],
  },
  { path: 'search', component: Search, title: 'Search', parseQuery: parseSearch, resolve: { matches } },
  { path: 'notes', outlet: 'side', component: Notes },
  { path: ':form', outlet: 'guide', component: Guide },
  { path: '**', component: NotFound, title: 'Not found' },
]);

/** What the routers of the server and of the browser have in common. */
export const options = { ...sharedOptions, routes, pendingComponent: Loading, errorComponent: Problem };

declare module 'espalier' {
  interface Register {
    routes: typeof routes;
  }
}
