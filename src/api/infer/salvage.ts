// The type of a table that `defineRoutes` has refused for a key. Were it loose, every view that reads params or data
// would fail too, and bury the one error that matters. So it is the table as it was meant, as far as that can be known.

import type { Meant } from './spelling.js';

/**
 * Infers `Outline`. For a call that fails, the compiler skips each function with an untyped param, and infers nothing
 * from a value that holds one. Through a mapped type it still infers the rest, with `unknown` for those functions.
 */
export type OutlineProbe<Outline> = Outline | { [Key in keyof Outline]: OutlineProbe<Outline[Key]> };

export type Salvaged<Outline> = Outline extends readonly (infer Route)[] ? readonly SalvagedRoute<Route>[] : [];

type SalvagedRoute<Route> = {
  readonly [Key in keyof Route as Meant<Key> & keyof Kept<unknown>]: Kept<Route[Key]>[Meant<Key> & keyof Kept<unknown>];
};

/** The keys that types are read from. */
interface Kept<Value> {
  path: Value;
  outlet: Value;
  component: Value;
  loadComponent: () => unknown;
  children: Salvaged<Value>;
  loadChildren: unknown extends Value ? () => [] : Value;
  data: unknown extends Value ? UnreadRecord : Value;
  resolve: unknown extends Value ? Readonly<Record<string, () => Unread>> : Functions<Value>;
  parseParams: unknown extends Value ? () => UnreadRecord : Functions<Value>;
  parseQuery: unknown extends Value ? () => UnreadRecord : Functions<Value>;
}

type Functions<Value> = Value extends ((...args: never) => unknown) | { readonly '~standard': unknown }
  ? Value
  : { readonly [Key in keyof Value]: unknown extends Value[Key] ? () => Unread : Value[Key] };

/**
 * What a skipped function gives. It passes for text, a number, a list, a function and a record of the same.
 * `NoInfer` keeps the compiler from reducing the two primitives to `never`.
 */
export type Unread = NoInfer<string & UnreadValue> & NoInfer<number & UnreadValue>;

type UnreadValue = Unread[] & UnreadRecord & ((...args: unknown[]) => Unread);

interface UnreadRecord {
  [key: string]: Unread;
}
