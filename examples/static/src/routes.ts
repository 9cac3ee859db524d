import { defineRoutes, type RouteSnapshot } from 'espalier';
import { fetchTree, fetchTrees } from '../../shared/local-trees.js';
import { About, Home, NotFound, TreePage } from './pages.js';

export const routes = defineRoutes([
  { path: '', pathMatch: 'full', component: Home, title: 'The Wall Almanac', resolve: { trees: fetchTrees } },
  { path: 'trees', pathMatch: 'full', redirectTo: '' },
  // The build finds these pages by the links on the home page.
  {
    path: 'trees/:id',
    component: TreePage,
    title: async ({ params }: RouteSnapshot) => (await fetchTree(params.id)).name,
    resolve: { tree: ({ params }: RouteSnapshot) => fetchTree(params.id) },
    errorComponent: NotFound,
  },
  { path: 'about', component: About, title: 'About' },
  { path: '**', component: NotFound, title: 'Not found' },
]);

declare module 'espalier' {
  interface Register {
    routes: typeof routes;
  }
}
