import { defineRoutes, type RouteSnapshot } from 'espalier';
import { fetchTree, fetchTrees } from '../../shared/trees.js';
import { Loading, NotFound, Problem } from './messages.js';
import { Notes } from './notes.js';
import { TreeList } from './tree-list.js';

const routes = defineRoutes([
  { path: '', pathMatch: 'full', redirectTo: 'trees' },
  { path: 'trees', component: TreeList, title: 'Trees', resolve: { trees: fetchTrees }, keepAlive: true },
  {
    path: 'trees/:id',
    loadComponent: () => import('./tree-page.js'),
    title: 'Tree',
    resolve: { tree: ({ params }: RouteSnapshot) => fetchTree(params.id) },
  },
  { path: 'notes', outlet: 'side', component: Notes },
  { path: '**', component: NotFound, title: 'Not found' },
]);

/** What the routers of the server and of the browser have in common. */
export const options = { routes, pendingComponent: Loading, errorComponent: Problem };

declare module 'espalier' {
  interface Register {
    routes: typeof routes;
  }
}
