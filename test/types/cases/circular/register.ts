import type { Context, routes } from './routes.js';

declare module 'espalier' {
  interface Register {
    routes: typeof routes;
    context: Context;
  }
}
