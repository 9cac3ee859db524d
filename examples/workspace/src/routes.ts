import { defineRoutes } from 'espalier';
import { requireSignIn } from './account/guards.js';
import { modals } from './modals/routes.js';
import { AppFrame } from './shell/app-frame.js';
import { AppNotFound } from './shell/app-not-found.js';
import { AppShell } from './shell/app-shell.js';

/** The pages that stand beside the sidebar. Each feature owns the routes below its prefix. */
const pages = defineRoutes([
  { path: '', pathMatch: 'full', redirectTo: 'projects' },
  { path: 'projects', loadChildren: () => import('./projects/routes.js') },
  { path: 'products', loadChildren: () => import('./products/routes.js') },
  { path: 'browse', loadChildren: () => import('./files/routes.js') },
  { path: 'people', loadChildren: () => import('./people/routes.js') },
  { path: '@{:handle}', loadChildren: () => import('./profile/routes.js') },
  { path: 'activity', loadChildren: () => import('./activity/routes.js') },
  { path: 'reports', loadChildren: () => import('./reports/routes.js') },
  { path: 'handbook', loadChildren: () => import('./handbook/routes.js') },
  { path: 'account', canActivate: [requireSignIn], loadChildren: () => import('./account/routes.js') },
  { path: 'go', loadChildren: () => import('./shortcuts/routes.js') },
  // The old name of a section. A local redirect keeps the rest of the URL.
  { path: 'catalog', redirectTo: 'products' },
]);

export const routes = defineRoutes([
  {
    path: ':lang(en|fr)?',
    component: AppFrame,
    children: [
      { path: '', component: AppShell, children: pages },

      // Pages that take the whole screen.
      { path: 'prototypes', loadChildren: () => import('./console/routes.js') },
      { path: 'sign-in', loadChildren: () => import('./sign-in/routes.js') },

      // The named outlets, which open beside any page.
      { path: 'boards', outlet: 'inbox', loadChildren: () => import('./inbox/routes.js') },
      { path: 'feed', outlet: 'updates', loadChildren: () => import('./updates/routes.js') },
      ...modals,

      { path: '**', title: 'Page not found', component: AppNotFound },
    ],
  },
]);
