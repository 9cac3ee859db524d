import type { Unawaited } from '../../support/async.js';
import type { Plain, Property } from './records.js';

/** One route of a table, and where it stands. */
export interface TypedRoute<Name = string, Path = string, Where = OutletPlace, Chain = readonly unknown[]> {
  /** Its pattern from the root, spelled as a URL is: `/mail/:box`, or in a named outlet `/mail/(side:chat/:id)`. */
  readonly name: Name;
  /** Its pattern from the start of its outlet. */
  readonly path: Path;
  readonly place: Where;
  /** The routes from the root down to it. */
  readonly chain: Chain;
}

/** Stands for routes whose paths the types cannot know: a matcher's, or those of an untyped table. */
export interface LooseRoute<Path = string, Where = OutletPlace> {
  /** The pattern above them, from the start of their outlet. */
  readonly below: Path;
  readonly place: Where;
}

/** A named outlet, and the name of the route that has it. */
export interface OutletPlace<Outlet = string, Owner = string> {
  readonly outlet: Outlet;
  readonly owner: Owner;
}

export type PagePlace = OutletPlace<'primary', ''>;

/** Every route of a table as a union of typed routes, through children and lazy tables. */
export type TypedRoutes<Table> = RoutesOfTable<Table, '', PagePlace, []>;

/**
 * The typed routes by name. Several routes may share a name, as a parent and its empty-path child do.
 * `Plain<… & object>` is for speed: the compiler goes through all keys of a mapped type with `as` at each use, but only
 * once for this copy.
 */
export type RoutesByName<Table> = Table extends unknown
  ? Plain<{ [E in Extract<TypedRoutes<Table>, Named> as E['name']]: E } & object>
  : never;

interface Named {
  readonly name: string;
}

/** Routes deeper than this become a `LooseRoute`, to stay within the compiler's limit on recursion. */
type MaxDepth = 16;

type RoutesOfTable<Table, Path extends string, Where, Chain extends unknown[]> = Table extends readonly unknown[]
  ? Chain['length'] extends MaxDepth
    ? LooseRoute<Path, Where>
    : RoutesFrom<Table[number], Path, Where, Chain>
  : LooseRoute<Path, Where>;

type RoutesFrom<Route, Path extends string, Where, Chain extends unknown[]> = Route extends {
  readonly outlet: infer Outlet extends string;
}
  ? Outlet extends 'primary' | ''
    ? RoutesAt<Route, Path, Where, Chain>
    : string extends Outlet
      ? LooseRoute<Path, Where>
      : RoutesAt<Route, '', OutletPlace<Outlet, NameOf<Path, Where>>, Chain>
  : RoutesAt<Route, Path, Where, Chain>;

type RoutesAt<Route, Above extends string, Where, Chain extends unknown[]> = Route extends {
  readonly path: infer Path extends string;
}
  ? IsLiteral<Path> extends true
    ? RouteAndBelow<Route, Join<Above, Path>, Where, Chain>
    : LooseRoute<Above, Where>
  : LooseRoute<Above, Where>;

type RouteAndBelow<Route, Path extends string, Where, Chain extends unknown[]> =
  | TypedRoute<NameOf<Path, Where>, Path, Where, [...Chain, Route]>
  | ('children' extends keyof Route
      ? RoutesOfTable<Property<Route, 'children'>, Path, Where, [...Chain, Route]>
      : 'loadChildren' extends keyof Route
        ? Route extends Chain[number] // A table that loads itself has no end.
          ? LooseRoute<Path, Where>
          : RoutesOfTable<LazyTable<Property<Route, 'loadChildren'>>, Path, Where, [...Chain, Route]>
        : never);

export type LazyTable<Load> = DefaultExport<ResultOf<Load>>;
type DefaultExport<Module> = Module extends { readonly default: infer Table } ? Table : Module;

/** What a function gives in the end, be it at once, through a promise or through an Observable. */
export type ResultOf<Fn> = Fn extends (...args: never) => infer Result ? Unboxed<Settled<Result>> : never;

/** An Observable that comes through a promise is not subscribed to. */
type Settled<Result> = Awaited<Result extends PromiseLike<unknown> ? Result : Emitted<Result>>;

type Unboxed<Value> = Value extends Unawaited<infer Later> ? Promise<Later> : Value;

// Inference reads only the last overload, which on an RxJS Observable takes a function.
type Emitted<Source> = Source extends { subscribe(observer: infer Observer, ...rest: never): unknown }
  ? IsObservable<Source> extends true
    ? Received<NonNullable<Observer>>
    : Source
  : Source;

/** The types of RxJS leave the interop symbol out, so `pipe` stands for it. `takeUntil` marks the platform's Observable. */
type IsObservable<Source> = keyof Source extends 'subscribe'
  ? true
  : [Extract<keyof Source, typeof Symbol.observable | '@@observable' | 'pipe' | 'takeUntil'>] extends [never]
    ? false
    : true;
type Received<Observer> = Observer extends ((value: infer Value) => void) | { next?(value: infer Value): void }
  ? Value
  : never;

/** False for `string` and for templates such as `${string}/edit`. */
type IsLiteral<Text extends string> = {} extends Record<Text, true> ? false : true;

type Join<Above extends string, Path extends string> = Path extends `/${infer Bare}`
  ? Join<Above, Bare>
  : Path extends `${infer Bare}/`
    ? Join<Above, Bare>
    : Above extends ''
      ? Path
      : Path extends ''
        ? Above
        : `${Above}/${Path}`;

type NameOf<Path extends string, Where> = Where extends PagePlace
  ? `/${Path}`
  : Where extends OutletPlace<infer Outlet extends string, infer Owner extends string>
    ? `${Owner extends '/' ? '' : Owner}/(${Outlet}:${Path})`
    : never;
