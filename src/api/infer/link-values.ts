// The params and the query that a link may give. They have the types that the routes parse them into.

import type { QueryInput } from '../../url/values.js';
import type { OptionalName, ParamsIn, RequiredName, RestName } from './pattern.js';
import type { KeyOfAny, Plain, ValueInAny } from './records.js';
import type { ParamsOfChain, QueryOfChain } from './values.js';

/** Marks a param that has no parser. */
interface Unparsed {
  readonly '~unparsed': true;
}

export type LinkParams<Path, Chain> = ParamsFor<ParamsIn<Path>, ParamsOfChain<Chain, Unparsed>>;

type ParamsFor<Params, Parsed> = [Params] extends [never]
  ? { readonly [name: string]: 'no params, as this path has none' }
  : Plain<
      { [Name in RequiredName<Params>]: LinkValue<Params, Parsed, Name> } & {
        [Name in OptionalName<Params>]?: LinkValue<Params, Parsed, Name> | null | undefined;
      }
    >;

type LinkValue<Params, Parsed, Name> = Written<
  Exclude<ValueInAny<Parsed, Name>, undefined>,
  Name extends RestName<Params> ? string | number | readonly (string | number)[] : string | number
>;

type Written<Value, Raw> = Value extends Unparsed ? Raw : Value extends (infer Item)[] ? readonly Item[] : Value;

/** For a target without `to`: any param of any of the typed routes. */
export type AnyParams<E> = ChangedParams<E extends { readonly chain: infer Chain } ? Own<Chain> : never>;

type Own<Chain> = Chain extends readonly [...unknown[], infer Route extends { path: unknown }]
  ? OwnFor<ParamsIn<Route['path']>, ParamsOfChain<[Route], Unparsed>>
  : never;

/** The params that a link may give for one route, including the matrix params that the route parses. */
type OwnFor<Params, Parsed> = {
  [Name in keyof Parsed]-?: LinkValue<Params, Parsed, Name> | (Name extends RequiredName<Params> ? never : null);
};

type ChangedParams<Union> = [KeyOfAny<Union>] extends [never]
  ? { readonly [name: string]: 'no params, as no route has any' }
  : Plain<{ [Name in KeyOfAny<Union>]?: ValueInAny<Union, Name> | undefined }>;

/** Each key is optional, as it may have a default or be merged in. A route that parses no query takes any. */
export type LinkQuery<Chain> = QueryFor<QueryOfChain<Chain>>;

type QueryFor<Parsed> = [KeyOfAny<Parsed>] extends [never]
  ? QueryInput
  : Plain<{ [Key in KeyOfAny<Parsed>]?: Written<ValueInAny<Parsed, Key>, never> | null | undefined }>;
