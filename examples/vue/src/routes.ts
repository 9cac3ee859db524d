import { defineRoutes, type RouteSnapshot } from 'espalier';
import { fetchTree, fetchTrees } from '../../shared/trees.js';
import Notes from './Notes.vue';
import NotFound from './NotFound.vue';
import TreeList from './TreeList.vue';

export const routes = defineRoutes([
  { path: '', pathMatch: 'full', redirectTo: 'trees' },
  { path: 'trees', component: TreeList, title: 'Trees', resolve: { trees: fetchTrees }, keepAlive: true },
  {
    path: 'trees/:id',
    loadComponent: () => import('./TreePage.vue'),
    title: 'Tree',
    resolve: { tree: ({ params }: RouteSnapshot) => fetchTree(params.id) },
  },
  { path: 'notes', outlet: 'side', component: Notes },
  { path: '**', component: NotFound, title: 'Not found' },
]);

declare module 'espalier' {
  interface Register {
    routes: typeof routes;
  }
}
