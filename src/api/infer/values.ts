// What a chain of routes, from the root down, gives to the last of them: params, query and data.

import type { StandardSchema } from '../parsers.js';
import type { RedirectCommand } from '../redirect-command.js';
import type { OptionalName, ParamsIn, RequiredName } from './pattern.js';
import type { Override, Property } from './records.js';
import type { ResultOf } from './typed-route.js';

/** `Raw` is the type of a param that has no parser. */
export type ParamsOfChain<Chain, Raw = string> = Chain extends readonly [...infer Above, infer Route]
  ? Override<ParamsOfChain<Above, Raw>, OwnParams<Route, ParamsIn<Property<Route, 'path'>>, Raw>>
  : {};

export type QueryOfChain<Chain> = Chain extends readonly [...infer Above, infer Route]
  ? Override<QueryOfChain<Above>, 'parseQuery' extends keyof Route ? OwnQuery<Property<Route, 'parseQuery'>> : {}>
  : {};

export type DataOfChain<Chain> = Chain extends readonly [...infer Above, infer Route]
  ? Override<Override<DataOfChain<Above>, StaticData<Route>>, ResolvedData<Route>>
  : {};

type AnyParser = StandardSchema | ((raw: never) => unknown);

type Output<P> =
  P extends StandardSchema<infer Validated>
    ? Declared<P, 'output', Validated>
    : P extends (raw: never) => infer Value
      ? Value
      : never;

export type Input<P> = Declared<P, 'input', unknown>;

/** A schema need not declare its `types`. */
type Declared<P, Side extends 'input' | 'output', Otherwise> = P extends {
  readonly '~standard': { readonly types?: Record<Side, infer Value> | undefined };
}
  ? 'types' extends keyof P['~standard']
    ? Value
    : Otherwise
  : Otherwise;

/**
 * Whether a schema's types say that it fills in a missing value. False for a coercing schema: its input is `unknown`.
 */
type HasDefault<P> =
  unknown extends Input<P> ? false : undefined extends Output<P> ? false : undefined extends Input<P> ? true : false;

type OwnParams<Route, Params, Raw> = 'parseParams' extends keyof Route
  ? ParsedParams<Property<Route, 'parseParams'>, RawParams<Params, Raw>>
  : RawParams<Params, Raw>;

type RawParams<Params, Raw> = { [Name in RequiredName<Params>]: Raw } & { [Name in OptionalName<Params>]?: Raw };

/** A parser for a name that the path does not have reads a matrix param, which may be missing. */
type ParsedParams<Parsers, Raw> = Parsers extends AnyParser
  ? Override<Raw, Output<Parsers>>
  : { [Name in keyof Raw]: Name extends keyof Parsers ? Output<Parsers[Name]> : Raw[Name] } & {
      [Name in Exclude<keyof Parsers, keyof Raw>]?: Output<Parsers[Name]>;
    } & { [Name in keyof Parsers as HasDefault<Parsers[Name]> extends true ? Name : never]: Output<Parsers[Name]> };

/**
 * A schema also runs for a missing key, so its output says whether the key is optional. A parser function does not run
 * for a missing key, so its key is always optional.
 */
type OwnQuery<Parsers> = Parsers extends AnyParser
  ? Output<Parsers>
  : { [Key in AlwaysParsed<Parsers>]: Output<Parsers[Key]> } & {
      [Key in Exclude<keyof Parsers, AlwaysParsed<Parsers>>]?: Exclude<Output<Parsers[Key]>, undefined>;
    };

type AlwaysParsed<Parsers, Key extends keyof Parsers = keyof Parsers> = Key extends unknown
  ? Parsers[Key] extends StandardSchema
    ? undefined extends Output<Parsers[Key]>
      ? never
      : Key
    : never
  : never;

type StaticData<Route> = 'data' extends keyof Route ? Property<Route, 'data'> : {};

type ResolvedData<Route> = 'resolve' extends keyof Route ? Resolved<Property<Route, 'resolve'>> : {};

// Each result is read only when its key is, so that a resolver may use the data of the routes above it.
type Resolved<Resolvers> = { [Key in keyof Resolvers]: Exclude<ResultOf<Resolvers[Key]>, RedirectCommand> };

/** What a resolver comes to in the end, whether the page waits for it or not. */
export type ValueOf<Resolver> = Exclude<Awaited<ResultOf<Resolver>>, RedirectCommand>;
