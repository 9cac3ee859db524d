// The router is registered in place of the table, and a table loads itself.
import { createRouter, defineRoutes, memoryHistory, type LiveRoute, type RouteSnapshot, type Target } from 'espalier';
import { typeOf } from '../expect.js';

const view = (route: LiveRoute<'/users/:id'>) => route.router.href({ to: '/users/:id', params: route.params.value });

const folder = defineRoutes([
  { path: '', component: view },
  { path: ':name', loadChildren: () => folder },
]);

const router = createRouter({
  routes: defineRoutes([
    {
      path: 'users/:id',
      component: view,
      canActivate: [(_route, _state, { router }) => router.createUrlTree({ to: '/files' })],
      resolve: { id: (route: RouteSnapshot<'/users/:id'>) => route.params.id },
    },
    { path: 'files', loadChildren: () => folder },
  ]),
  history: memoryHistory(),
});
router.start();

declare module 'espalier' {
  interface Register {
    router: typeof router;
  }
}

declare const route: LiveRoute<'/users/:id'>;
typeOf(route.data.value).is<{ id: string }>();
router.navigate({ to: '/files/:name', params: { name: 'a' } });
router.navigate({ to: '/files/:name/:name/deeper', params: { name: 'a' } });
// error: Type '"/nope"' is not assignable
export const wrong: Target = { to: '/nope' };
