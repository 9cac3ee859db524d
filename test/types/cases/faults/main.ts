// Mistakes in a table.
import { createRouter, defineRoutes, memoryHistory, type Routes } from 'espalier';
import { of } from 'rxjs';
import * as v from 'valibot';
import { z } from 'zod';

const history = memoryHistory();
declare const dynamic: Routes;

// error: Type '"whole"' is not assignable to type
defineRoutes([{ path: 'a', children: [{ path: 'b', pathMatch: 'whole' }] }]);
// error: Type 'string' is not assignable to type '(
defineRoutes([{ path: 'a', canActivate: ['signedIn'] }]);
// error: Type 'string' is not assignable to type '() => void'
defineRoutes([{ path: 'a', loadChildren: './a.js' }]);
// error: is not assignable
defineRoutes([{ path: 'a', canActivate: [(route: number) => route > 0] }]);
// error: is not assignable
defineRoutes([{ path: ':a', parseParams: { a: (raw: number) => raw } }]);

createRouter({
  routes: [{ path: 'a', children: [{ path: 'b', canActivate: [() => true, () => '/'] }] }],
  history,
  // error: canActivate of /a/b must give true, false, a UrlTree or a RedirectCommand
}).start();
// error: canMatch of /a must give true, false
createRouter({ routes: [{ path: 'a', canMatch: [async (route) => void route] }], history }).start();
// error: redirectTo of /a must give a string or a UrlTree
createRouter({ routes: [{ path: 'a', redirectTo: () => of(1) }], history }).start();
// error: title of /a must give a string
createRouter({ routes: [{ path: 'a', title: () => 1 }], history }).start();
// error: loadChildren of /a must give an array of routes, or a module whose default export is one
createRouter({ routes: [{ path: 'a', loadChildren: () => import('rxjs') }], history }).start();
// error: /a has the unknown key canActivte
createRouter({ routes: [{ path: 'a', canActivte: [() => false] }], history }).start();
// error: parseParams of /:id is given strings, which its schema for id refuses
createRouter({ routes: [{ path: ':id', parseParams: { id: z.number() } }], history }).start();
// error: parseQuery of /a is given strings, which its schema for on refuses
createRouter({ routes: [{ path: 'a', parseQuery: v.object({ on: v.optional(v.boolean()) }) }], history }).start();

// None of these is a mistake.
createRouter({
  routes: [
    {
      path: 'a',
      canActivate: [() => true, async () => false, () => of(true), () => JSON.parse('true')],
      title: async () => 'A',
    },
    { path: 'b', redirectTo: 'a' },
    { path: 'c', loadChildren: async () => ({ default: dynamic }), title: 'C' },
    {
      path: 'd',
      parseQuery: z.object({ a: z.enum(['a']), b: z.array(z.coerce.number()), c: z.literal('c').optional() }),
    },
    ...dynamic,
  ],
  history,
}).start();
