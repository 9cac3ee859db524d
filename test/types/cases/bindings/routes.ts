import { defineRoutes } from 'espalier';

export const routes = defineRoutes([
  { path: 'login', component: 'login' },
  {
    path: 'users/:id',
    component: 'user',
    parseParams: { id: Number },
    parseQuery: { page: Number },
    resolve: { name: async () => 'name' },
    children: [{ path: 'chat/:room', outlet: 'side', component: 'chat' }],
  },
]);

declare module 'espalier' {
  interface Register {
    routes: typeof routes;
  }
}
