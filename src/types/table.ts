import type { Plain, Property } from './records.js';

/** One route of a table, and where it stands. */
export interface Entry<Name = string, Path = string, Place = OutletPlace, Chain = readonly unknown[]> {
  /** Its pattern from the root, spelled as a URL is: `/mail/:box`, or in a named outlet `/mail/(side:chat/:id)`. */
  readonly name: Name;
  /** Its pattern from the start of its outlet. */
  readonly path: Path;
  readonly place: Place;
  /** The routes from the root down to it. */
  readonly chain: Chain;
}

/** Stands for routes whose paths the types cannot know: a matcher's, or those of an untyped table. */
export interface LooseEntry<Path = string, Place = OutletPlace> {
  /** The pattern above them, from the start of their outlet. */
  readonly below: Path;
  readonly place: Place;
}

/** A named outlet, and the name of the route that has it. */
export interface OutletPlace<Outlet = string, Owner = string> {
  readonly outlet: Outlet;
  readonly owner: Owner;
}

export type PagePlace = OutletPlace<'primary', ''>;

/** Every route of a table as a union of entries, through children and lazy tables. */
export type Entries<Table> = EntriesOfTable<Table, '', PagePlace, []>;

/**
 * The entries by name. Several routes may share one, as a parent and its empty-path child do. The compiler goes through
 * all keys of a mapped type with `as` at each use of it, but only once for one that is copied from an intersection.
 */
export type EntriesByName<Table> = Table extends unknown
  ? Plain<{ [E in Extract<Entries<Table>, Named> as E['name']]: E } & object>
  : never;

interface Named {
  readonly name: string;
}

/** Deeper routes are loose, which keeps clear of the compiler's limit on recursion. */
type MaxDepth = 16;

type EntriesOfTable<Table, Path extends string, Place, Chain extends unknown[]> = Table extends readonly unknown[]
  ? Chain['length'] extends MaxDepth
    ? LooseEntry<Path, Place>
    : EntriesOfRoute<Table[number], Path, Place, Chain>
  : LooseEntry<Path, Place>;

type EntriesOfRoute<Route, Path extends string, Place, Chain extends unknown[]> = Route extends {
  readonly outlet: infer Outlet extends string;
}
  ? Outlet extends 'primary' | ''
    ? EntriesAt<Route, Path, Place, Chain>
    : string extends Outlet
      ? LooseEntry<Path, Place>
      : EntriesAt<Route, '', OutletPlace<Outlet, NameOf<Path, Place>>, Chain>
  : EntriesAt<Route, Path, Place, Chain>;

type EntriesAt<Route, Above extends string, Place, Chain extends unknown[]> = Route extends {
  readonly path: infer Path extends string;
}
  ? IsLiteral<Path> extends true
    ? EntryAndBelow<Route, Join<Above, Path>, Place, Chain>
    : LooseEntry<Above, Place>
  : LooseEntry<Above, Place>;

type EntryAndBelow<Route, Path extends string, Place, Chain extends unknown[]> =
  | Entry<NameOf<Path, Place>, Path, Place, [...Chain, Route]>
  | ('children' extends keyof Route
      ? EntriesOfTable<Property<Route, 'children'>, Path, Place, [...Chain, Route]>
      : 'loadChildren' extends keyof Route
        ? Route extends Chain[number] // A table that loads itself has no end.
          ? LooseEntry<Path, Place>
          : EntriesOfTable<LazyTable<Property<Route, 'loadChildren'>>, Path, Place, [...Chain, Route]>
        : never);

export type LazyTable<Load> = DefaultExport<ResultOf<Load>>;
type DefaultExport<Module> = Module extends { readonly default: infer Table } ? Table : Module;

/** What a function gives in the end, be it at once, through a promise or through an Observable. */
export type ResultOf<Fn> = Fn extends (...args: never) => infer Result ? Emitted<Awaited<Result>> : never;

// Inference reads only the last overload, which on an RxJS Observable takes a function.
type Emitted<Source> = Source extends { subscribe(observer: infer Observer, ...rest: never): unknown }
  ? Received<NonNullable<Observer>>
  : Source;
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

type NameOf<Path extends string, Place> = Place extends PagePlace
  ? `/${Path}`
  : Place extends OutletPlace<infer Outlet extends string, infer Owner extends string>
    ? `${Owner extends '/' ? '' : Owner}/(${Outlet}:${Path})`
    : never;
