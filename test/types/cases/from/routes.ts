import { defineRoutes, type Routes } from 'espalier';
import { z } from 'zod';

declare const dynamic: Routes;

export const routes = defineRoutes([
  { path: 'about' },
  {
    path: 'items',
    parseQuery: z.object({ page: z.coerce.number().default(1) }),
    children: [
      { path: '', component: 'list', parseQuery: { sort: String } },
      { path: ':id/:tab?', parseParams: { id: Number }, children: [{ path: 'notes/:note' }] },
      { path: 'chat/:room', outlet: 'side', parseQuery: { since: Number } },
    ],
  },
  { path: 'users/:user', parseQuery: { role: String } },
  { path: 'plugins', children: dynamic },
  { path: 'help', outlet: 'modal' },
  { path: '**', parseQuery: { tried: String } },
]);

declare module 'espalier' {
  interface Register {
    routes: typeof routes;
  }
}
