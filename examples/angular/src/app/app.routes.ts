import type { Routes } from '@angular/router';
import { FilesPage } from './pages/files';
import { HarvestPage } from './pages/harvest';
import { JournalPage } from './pages/journal';
import { NotFoundPage } from './pages/not-found';
import { ProfilePage } from './pages/profile';
import { TreesPage } from './pages/trees';
import { Shell } from './shell';

export const routes = [
  {
    path: ':lang(en|fr)?',
    component: Shell,
    children: [
      { path: '', pathMatch: 'full', redirectTo: 'trees' },
      { path: 'trees/:id(\\d+)?', component: TreesPage, title: 'Trees' },
      { path: 'browse/:path*', component: FilesPage, title: 'Files' },
      { path: 'files/:path*', redirectTo: 'browse/:path*' },
      { path: 'harvest', component: HarvestPage, title: 'Harvest' },
      { path: 'journal/:year(\\d{4})', component: JournalPage, keepAlive: true, title: 'Journal' },
      { path: '@{:handle}', component: ProfilePage, title: 'Gardener' },
      { path: 'wiki', loadChildren: () => import('./wiki/wiki.module').then((module) => module.WikiModule) },
      { path: 'notes/:topic?', outlet: 'side', loadComponent: () => import('./pages/notes') },
      { path: '**', component: NotFoundPage, title: 'Not found' },
    ],
  },
] as const satisfies Routes;

// From here on, the compiler checks every `link({ … })`, also in templates.
declare module 'espalier' {
  interface Register {
    routes: typeof routes;
  }
}
