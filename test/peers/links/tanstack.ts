import { createRootRoute, createRoute, createRouter } from '@tanstack/react-router';

const root = createRootRoute();
const users = createRoute({ getParentRoute: () => root, path: 'users' });
const router = createRouter({ routeTree: root.addChildren([users]) });

declare module '@tanstack/react-router' {
  interface Register {
    router: typeof router;
  }
}

router.navigate({ to: '/users' });
// error: /usres
router.navigate({ to: '/usres' });
