// Written by "espalier pages" from './pages'. Change the files there: edits here are lost.

import { defineRoutes } from 'espalier';
import * as indexRoute from './pages/index.route.js';
import * as guidePruningRoute from './pages/(guide)/pruning.route.js';
import * as treesIndexRoute from './pages/trees/index.route.js';
import * as treesIdRoute from './pages/trees/[id].route.js';
import * as route from './pages/[...].route.js';

export const pages = defineRoutes([
  {
    path: '',
    loadComponent: () => import('./pages/_layout.js'),
    children: [
      { path: '', pathMatch: 'full', redirectTo: indexRoute.redirectTo },
      { path: 'pruning', loadComponent: () => import('./pages/(guide)/pruning.js'), title: guidePruningRoute.title },
      {
        path: 'trees',
        loadComponent: () => import('./pages/trees/index.js'),
        title: treesIndexRoute.title,
        resolve: treesIndexRoute.resolve,
      },
      {
        path: 'trees/:id',
        loadComponent: () => import('./pages/trees/[id].js'),
        title: treesIdRoute.title,
        resolve: treesIdRoute.resolve,
      },
      { path: '**', loadComponent: () => import('./pages/[...].js'), title: route.title },
      { path: 'jobs', outlet: 'side', loadComponent: () => import('./pages/@side/jobs.js') },
    ],
  },
]);
