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
  TitleTools,
} from '../route.js';
import type { Router } from '../router.js';
import type { OutlineProbe, Salvaged } from './salvage.js';
import type { Meant, Misspelled } from './spelling.js';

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

/**
 * `TableInput`, but a misspelled key is an error at that key. The second member is only for inference, and is `never`
 * after it. `Key` is every key of every route, and `Outline` is the table as salvage.ts needs it. `IsRead` falls back to
 * its constraint once the table is inferred for it. It stays `never` while the compiler skips functions with untyped
 * params: in its first pass, and once the call has failed.
 *
 * Inside a conditional type, these would get the keys of top-level routes only, and TypeScript 5 would read functions.
 */
export type SpelledInput<Table, Size, Key extends PropertyKey, Outline, IsRead> =
  | InputUnless<Misspelled<Key>, Table, Size, IsRead>
  | ((KeyProbe<Key> | OutlineProbe<Outline> | IsRead) & NeverOnceKnown<Key>);

/** The compiler infers through an intersection with this, but takes no contextual types from it. */
type NeverOnceKnown<T> = T extends unknown ? never : never;

type InputUnless<Wrong, Table, Size, IsRead> = [Wrong] extends [infer Known extends string]
  ? [Known] extends [never]
    ? TableInput<Table, Size>
    : [IsRead] extends [never]
      ? Forgiving<Known, Size>
      : readonly Definition<Size>[] & MisspelledKey<Known, Meant<Known>>
  : never;

type KeyProbe<Key extends PropertyKey> = readonly ({ [Each in Key]?: unknown } & { children?: KeyProbe<Key> })[];

/** Lets the first pass through, so that the functions under a misspelled key get their types and add no errors. */
type Forgiving<Wrong extends string, Size> = ArrayOrTuple<
  Omit<Definition<Size>, 'children'> & {
    readonly [Key in Wrong | 'children']?: Meant<Key> extends 'children'
      ? Forgiving<Wrong, Size>
      : Definition<Size>[Meant<Key>];
  }
>;

/** No table is of this type. It refuses a route written elsewhere, in which the compiler allows unknown keys. */
interface MisspelledKey<Key, Instead> {
  readonly misspelledKey: [Key, Instead];
}

/** What `defineRoutes` gives: the table, or what can be salvaged of one that it has refused for a key. */
export type Defined<Table, Key, Outline, IsRead> = [Key] extends [keyof Route]
  ? Table
  : [Misspelled<Key>] extends [never]
    ? [IsRead] extends [never]
      ? Salvaged<Outline>
      : Table
    : Salvaged<Outline>;

export type Definitions<Size> = ArrayOrTuple<Definition<Size>>;

interface Definition<Size> extends Omit<Route, keyof Functions<Size>>, Functions<Size> {}

interface Functions<Size> {
  readonly children?: Definitions<Size>;
  readonly loadChildren?: Unchecked<() => unknown, Size>;
  readonly loadComponent?: Unchecked<() => unknown, Size>;
  readonly redirectTo?: string | Unchecked<RedirectFn, Size>;
  readonly title?: string | Unchecked<TitleFn, Size>;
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
 * function receives must be the untyped `Router`. A title may be a `TitleFn` of one route or a `ResolveFn`, and the
 * compiler finds `TitleTools<never, never>` to fit the tools of both without reading the table.
 */
type WithPlainRouter<Args extends unknown[]> = Args extends [...infer Others, infer Tools extends RouteTools]
  ? [
      ...Others,
      tools: 'ownData' extends keyof Tools
        ? TitleTools<never, never>
        : Omit<Tools, 'router'> & { readonly router: Router },
    ]
  : Args;
