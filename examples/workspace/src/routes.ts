import { defineRoutes } from 'espalier';
import { AppFrame } from './shell/app-frame.js';
import { AppNotFound } from './shell/app-not-found.js';
import { AppShell } from './shell/app-shell.js';

/** The pages that stand beside the sidebar. Each feature owns the routes below its prefix. */
const pages = defineRoutes([
  { path: '', pathMatch: 'full', redirectTo: 'products' },
  { path: 'products', loadChildren: () => import('./products/routes.js') },
  { path: 'browse', loadChildren: () => import('./files/routes.js') },
  { path: '@{:handle}', loadChildren: () => import('./profile/routes.js') },
  { path: 'go', loadChildren: () => import('./shortcuts/routes.js') },
  // The old name of the section. A local redirect keeps the rest of the URL.
  { path: 'catalog', redirectTo: 'products' },
]);

export const routes = defineRoutes([
  {
    path: ':lang(en|fr)?',
    component: AppFrame,
    children: [
      { path: '', component: AppShell, children: pages },

      { path: 'feed', outlet: 'updates', loadChildren: () => import('./updates/routes.js') },

      { path: '**', title: 'Page not found', component: AppNotFound },
    ],
  },
  // Reached when a named outlet, and not the page, is what matches nothing.
  { path: '**', title: 'Page not found', component: AppNotFound },
]);
