import type { Router } from './router.js';

/**
 * Extend this once, to type every link, view, guard and resolver:
 *
 *     declare module 'espalier' {
 *       interface Register {
 *         routes: typeof routes;
 *         context: { session: Session };
 *       }
 *     }
 */
export interface Register {}

export type RouterContext = Register extends { context: infer Context } ? Context : unknown;

/** Types pass this around and not the table itself, as a function in the table may use them before it has a type. */
export type AnyApp = { readonly routes: unknown };

export interface RegisteredApp {
  readonly routes: Register extends { routes: infer Table }
    ? Table
    : Register extends { router: Router<infer App> }
      ? App['routes']
      : unknown;
}

/** A router that checks its targets against the registered table. */
export type RegisteredRouter = Router<RegisteredApp>;
