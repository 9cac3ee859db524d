// A package that emits declarations exports its table and its router, so all that their types mention needs a name.
import { createRouter, defineRoutes, memoryHistory, type LiveRoute } from 'espalier';

export const view = (route: LiveRoute<'/a/:id'>) => route.params.value;

export const routes = defineRoutes([
  {
    path: 'a/:id',
    component: view,
    parseParams: { id: Number },
    canMatch: [(_route, _segments, _snapshot, _tools) => true],
    canActivate: [(_route, _state, { router }) => router.createUrlTree('/')],
    resolve: { above: (_route, _state, tools) => tools.signal.aborted },
  },
  { path: 'b', redirectTo: (_route, _tools) => '/' },
]);

export const router = createRouter({ routes, history: memoryHistory() });

declare module 'espalier' {
  interface Register {
    routes: typeof routes;
  }
}
