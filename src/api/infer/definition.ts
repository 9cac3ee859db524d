// The type that `defineRoutes` takes. A function in a table may depend on the table's own type, as when a guard returns
// a typed link. The unusual types here all keep the compiler from needing the table's type while it is still inferring
// that type, which would be a circularity error.

import type {
  CanActivateFn,
  CanDeactivateFn,
  CanMatchFn,
  RedirectFn,
  ResolveFn,
  Route,
  RouteTools,
  TitleFn,
} from '../route.js';
import type { Router } from '../router.js';

/**
 * The compiler infers in two passes, and learns `Size` in the first. Until then `Unchecked` is `unknown`, so the first
 * pass has no signature to check a function against, and does not read the function's body. If a body makes the
 * compiler restart the inference anyway, `Table` may refuse the argument, and `Definitions` accepts it instead.
 */
export type TableInput<Table, Size> = Table | Definitions<Size> | SizeProbe<Size>;

/** The same for a function that gets into a table through `cached` or `deferred`. Its `length` gives `Size`. */
export type FunctionInput<Fn, Size> = Fn | SizeProbe<Size>;

/** Only for inference: nothing is of this type. */
interface SizeProbe<Size> {
  readonly length: Size;
  readonly join: never;
}

export type Definitions<Size> = ArrayOrTuple<Definition<Size>>;

interface Definition<Size> extends Omit<Route, keyof Functions<Size>>, Functions<Size> {}

interface Functions<Size> {
  readonly children?: Definitions<Size>;
  readonly loadChildren?: Unchecked<() => unknown, Size>;
  readonly loadComponent?: Unchecked<() => unknown, Size>;
  readonly redirectTo?: string | Unchecked<RedirectFn, Size>;
  // `TitleFn` only types the params of an inline function. To compare an annotated one's tools with it would read the table.
  readonly title?: string | CallableFunction | Unchecked<TitleFn, Size>;
  readonly resolve?: Readonly<Record<string, Unchecked<ResolveFn, Size>>>;
  readonly canMatch?: ArrayOrTuple<Unchecked<CanMatchFn, Size>>;
  readonly canActivate?: ArrayOrTuple<Unchecked<CanActivateFn, Size>>;
  readonly canActivateChild?: ArrayOrTuple<Unchecked<CanActivateFn, Size>>;
  readonly canDeactivate?: ArrayOrTuple<Unchecked<CanDeactivateFn, Size>>;
}

/**
 * The `[]` makes the compiler infer array literals as tuples. To infer an array's item type it would compare the
 * functions in the array, including their return types.
 */
type ArrayOrTuple<Item> = readonly Item[] | readonly [];

/**
 * `Fn` with its result left unchecked: the compiler accepts any result for `void`, and faults.ts checks it once the
 * table has a type. It is declared as a method, whose params are bivariant, so it accepts a function typed for one
 * route.
 */
export type Unchecked<Fn extends (...args: never) => unknown, Size> = Size extends number
  ? { call(...args: WithPlainRouter<Parameters<Fn>>): void }['call']
  : unknown;

/**
 * The compiler reads the body of a function with untyped params while it infers the table. So the `router` that such a
 * function receives must be the untyped `Router`.
 */
type WithPlainRouter<Args extends unknown[]> = Args extends [...infer Others, infer Tools extends RouteTools]
  ? [...Others, tools: Omit<Tools, 'router'> & { readonly router: Router }]
  : Args;
