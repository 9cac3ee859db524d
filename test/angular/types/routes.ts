import { Component, inject, NgModule } from '@angular/core';
import { provideRouter, Router, RouterModule, type CanActivateFn, type Routes } from '@angular/router';
import {
  injectAllParams,
  injectLink,
  provideForgivingUrls,
  provideKeepAlive,
  provideScrollRestoration,
  withPatterns,
} from 'espalier/angular';

@Component({ template: '' })
class Page {
  readonly link = injectLink();
  readonly params = injectAllParams();
  readonly home = this.link({ to: '/users/:id?' });
}

const signedIn: CanActivateFn = () => injectLink()({ to: '/login' });

const routes = [
  { path: 'login', component: Page },
  { path: 'users/:id?', component: Page, keepAlive: true, canActivate: [signedIn, () => inject(Router).navigated] },
  { path: 'teams/:team', loadChildren: () => import('./teams.js') },
  { path: 'old', loadChildren: () => import('./teams.js').then((module) => module.OldModule) },
  { path: 'chat/:room', outlet: 'side', loadComponent: async () => Page },
] as const satisfies Routes;

declare module 'espalier' {
  interface Register {
    routes: typeof routes;
  }
}

export const providers = [
  provideRouter(withPatterns(routes)),
  provideKeepAlive({ limit: 3 }),
  provideScrollRestoration({ timeout: 0 }),
  provideForgivingUrls(),
];

@NgModule({ imports: [RouterModule.forRoot(withPatterns(routes))], providers })
export class AppModule {}

export function navigate(router: Router, { link, params }: Page): void {
  void router.navigateByUrl(link({ to: '/users/:id?', params: { id: 7 } }));
  link({ to: '/teams/:team/files/:path*', params: { team: 'a', path: ['x', 'y'] } });
  link({ to: '/old/anything' });
  link({ outlets: { side: { to: 'chat/:room', params: { room: params()['room'] ?? 'ops' } } } });
  link({ params: { id: null } }, { queryParamsHandling: 'replace', relativeTo: router.routerState.root });
  link('../edit');
  link(['/users', 7]);
  link(router.parseUrl('/login'));
  // @ts-expect-error No such route.
  link({ to: '/user/:id?' });
  // @ts-expect-error A param is missing.
  link({ to: '/teams/:team/files/:path*' });
  // @ts-expect-error No such outlet.
  link({ outlets: { sied: null } });
  // @ts-expect-error No such param.
  link({ params: { idd: 1 } });
  // @ts-expect-error Not a boolean.
  withPatterns([{ path: 'a', keepAlive: 'yes' }]);
}
