// The checks that `defineRoutes` cannot make without a circular type. A fault is a type error at `router.start()`.

import type { UrlTree } from '../../url/tree.js';
import type { StandardSchema } from '../parsers.js';
import type { RedirectCommand } from '../redirect-command.js';
import type { AnyApp } from '../register.js';
import type { GuardResult, Route } from '../route.js';
import type { Property } from './records.js';
import type { LazyTable, ResultOf, TypedRoute, TypedRoutes } from './typed-route.js';
import type { Input } from './values.js';

/** The type of `router.start`. It cannot be called while the table has a fault. */
export type Start<App> = App extends infer Each extends AnyApp
  ? StartUnless<FaultOf<TypedRoutes<Each['routes']>>>
  : never;

// Distributing over `Fault` keeps a type error elsewhere in the table from being reported here a second time.
type StartUnless<Fault> = (Fault extends unknown ? true : never) extends never
  ? () => Promise<boolean>
  : FaultInRouteTable<Fault>;

interface FaultInRouteTable<Fault> {
  readonly fault: Fault;
}

type FaultOf<E> =
  E extends TypedRoute<infer Name extends string, string, unknown, readonly [...unknown[], infer Last]>
    ? FaultOfKey<Last, keyof Last & string, Name>
    : never;

type FaultOfKey<Last, Key extends string, Name extends string> = Key extends keyof Rules
  ? ResultAt<Last, Key> extends infer Result
    ? [Result] extends [Rules[Key]['result']]
      ? never
      : `${Key} of ${Name} must give ${Rules[Key]['text']}`
    : never
  : Key extends 'parseParams' | 'parseQuery'
    ? `${Key} of ${Name} is given strings, which its schema for ${RefusingStrings<InputsOf<Property<Last, Key>>>} refuses`
    : Key extends keyof Route
      ? never
      : `${Name} has the unknown key ${Key}`;

type InputsOf<Parsers> = Parsers extends StandardSchema
  ? Input<Parsers>
  : { [Key in keyof Parsers]: Input<Parsers[Key]> };

/** The keys whose schema accepts no string, as with `z.number()` where `z.coerce.number()` is meant. */
type RefusingStrings<Inputs> = {
  [Key in keyof Inputs & string]: true extends TakesText<Inputs[Key]> ? never : Key;
}[keyof Inputs & string];

type TakesText<Input> = Input extends readonly (infer Item)[]
  ? TakesText<Item>
  : string extends Input
    ? true
    : Input extends string
      ? true
      : false;

type ResultAt<Last, Key extends string, Value = Property<Last, Key>> = Key extends 'loadChildren'
  ? LazyTable<Value>
  : ResultOf<Value extends readonly (infer Guard)[] ? Guard : Value>;

interface GuardRule {
  result: GuardResult;
  text: 'true, false, a UrlTree or a RedirectCommand';
}

interface Rules {
  canMatch: GuardRule;
  canActivate: GuardRule;
  canActivateChild: GuardRule;
  canDeactivate: GuardRule;
  redirectTo: { result: string | UrlTree; text: 'a string or a UrlTree' };
  title: { result: string | RedirectCommand; text: 'a string' };
  loadChildren: { result: readonly unknown[]; text: 'an array of routes, or a module whose default export is one' };
}
