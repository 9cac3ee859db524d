// oxlint-disable import/no-cycle -- the cycle is what is tested
import type { CanActivateFn, ResolveFn, RouterState, RouteSnapshot, RouteTools } from 'espalier';
import { router } from './routes.js';

export const annotatedGuard: CanActivateFn<'/users/:id'> = (route, _state, { router }) =>
  route.params.id > 0 || router.createUrlTree({ to: '/login' });

export function plainGuard(route: RouteSnapshot<'/users/:id'>, _state: RouterState, { router }: RouteTools) {
  return router.createUrlTree({ to: '/users/:id/posts', params: route.params });
}

export const guardOnModuleRouter = () => router.createUrlTree({ to: '/login' });

export const loadUser = async (route: RouteSnapshot<'/users/:id'>) => ({ id: route.params.id, name: 'a' });

export function loadPosts(route: RouteSnapshot<'/users/:id/posts'>) {
  return [route.data.user.name];
}

export const titleOfUser: ResolveFn<string, '/users/:id'> = (route) => route.params.id.toFixed();
