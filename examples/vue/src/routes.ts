import { defineRoutes } from 'espalier';
import { harvests, matches, parseSearch, parseSort, tree, trees, treeTitle } from '../../shared/data.js';
import Guide from './Guide.vue';
import NoSuchTree from './NoSuchTree.vue';
import Notes from './Notes.vue';
import NotFound from './NotFound.vue';
import Search from './Search.vue';
import TreeList from './TreeList.vue';

export const routes = defineRoutes([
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
          { path: '', loadComponent: () => import('./TreePage.vue'), resolve: { harvests } },
          { path: 'edit', loadComponent: () => import('./TreeForm.vue'), title: 'Edit' },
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

declare module 'espalier' {
  interface Register {
    routes: typeof routes;
  }
}
