// What `defineRoutes` takes. A function in a table may depend on the table's own type, as a guard does that returns a
// typed link. All that is unusual here keeps the compiler from needing that type while it infers it.

import type { CanActivateFn, CanDeactivateFn, CanMatchFn, RedirectFn, ResolveFn, Route, RouteTools } from '../route.js';
import type { Router } from '../router.js';

/**
 * The compiler infers in two passes, and learns `Size` in the first. In that pass it meets the functions that need no
 * contextual types, and as it finds no signature for them yet, it leaves their bodies alone. `Definitions` takes what
 * `Table` refuses if a body makes the compiler start over all the same.
 */
export type TableInput<Table, Size> = Table | Definitions<Size> | SizeProbe<Size>;

/** Only for inference: nothing is of this type. */
interface SizeProbe<Size> {
  readonly length: Size;
  readonly join: never;
}

export type Definitions<Size> = List<Definition<Size>>;

interface Definition<Size> extends Omit<Route, keyof Functions<Size>>, Functions<Size> {}

interface Functions<Size> {
  readonly children?: Definitions<Size>;
  readonly loadChildren?: Deferred<() => unknown, Size>;
  readonly loadComponent?: Deferred<() => unknown, Size>;
  readonly redirectTo?: string | Deferred<RedirectFn, Size>;
  readonly title?: string | Deferred<ResolveFn, Size>;
  readonly resolve?: Readonly<Record<string, Deferred<ResolveFn, Size>>>;
  readonly canMatch?: List<Deferred<CanMatchFn, Size>>;
  readonly canActivate?: List<Deferred<CanActivateFn, Size>>;
  readonly canActivateChild?: List<Deferred<CanActivateFn, Size>>;
  readonly canDeactivate?: List<Deferred<CanDeactivateFn, Size>>;
}

/** The `[]` has array literals read as tuples. For an array the compiler would compare its functions, results and all. */
type List<Item> = readonly Item[] | readonly [];

/**
 * Against `void` the compiler does not check a result; faults.ts does, once the table has a type. Being a method, it
 * takes functions that are typed for one route.
 */
type Deferred<Fn extends (...args: never) => unknown, Size> = Size extends number
  ? { call(...args: WithPlainRouter<Parameters<Fn>>): void }['call']
  : unknown;

/** A body that needs contextual types is read at once, so its router cannot know the table. */
type WithPlainRouter<Args> = Args extends [...infer Others, infer Tools extends RouteTools]
  ? [...Others, tools: Omit<Tools, 'router'> & { readonly router: Router }]
  : [];
