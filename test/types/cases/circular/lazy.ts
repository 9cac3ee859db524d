// oxlint-disable import/no-cycle -- the cycle is what is tested
import { defineRoutes, type LiveRoute } from 'espalier';
import { plainGuard } from './guards.js';
import { UserComponent, UserElement } from './views.js';

const tabView = (route: LiveRoute<'/lazy/:tab'>) => route.router.href({ to: '/lazy/:tab', params: route.params.value });

export default defineRoutes([
  { path: '', component: UserComponent, canActivate: [(_, __, { router }) => router.createUrlTree({ to: '/login' })] },
  { path: 'element', component: UserElement, canActivate: [plainGuard] },
  { path: ':tab', component: tabView, canActivate: [(_, __, { router }) => router.createUrlTree({ to: '/lazy' })] },
]);
