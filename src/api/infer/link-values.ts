// The params and the query that a link may give. They have the types that the routes parse them into.

import type { QueryInput } from '../../url/values.js';
import type { OptionalName, ParamsIn, RequiredName, RestName } from './pattern.js';
import type { KeyOfAny, Plain, ValueInAny } from './records.js';
import type { Unread } from './salvage.js';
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

type Written<Value, Raw> = Value extends Unread
  ? unknown
  : Value extends Unparsed
    ? Raw
    : Value extends (infer Item)[]
      ? readonly Item[]
      : Value;

/** For a target without `to`: any param of any of the typed routes. */
export type AnyParams<E> = ChangedParams<
  E extends { readonly chain: infer Chain } ? Own<Chain> : never,
  'no params, as no route has any'
>;

/** For a target with `from`: any param of that route or of one above it. */
export type ChainParams<Chain> = ChangedParams<AlongChain<Chain>, 'no params, as this path has none'>;

type AlongChain<Chain> = Chain extends readonly { path: infer Path }[]
  ? OwnFor<ParamsIn<Path>, ParamsOfChain<Chain, Unparsed>>
  : never;

type Own<Chain> = Chain extends readonly [...unknown[], infer Route extends { path: unknown }]
  ? OwnFor<ParamsIn<Route['path']>, ParamsOfChain<[Route], Unparsed>>
  : never;

/** The params that a link may give for one route, including the matrix params that the route parses. */
type OwnFor<Params, Parsed> = {
  [Name in keyof Parsed]-?: LinkValue<Params, Parsed, Name> | (Name extends RequiredName<Params> ? never : null);
};

type ChangedParams<Union, IfNone> = [KeyOfAny<Union>] extends [never]
  ? { readonly [name: string]: IfNone }
  : Plain<{ [Name in KeyOfAny<Union>]?: ValueInAny<Union, Name> | undefined }>;

/** Each key is optional, as it may have a default or be merged in. A route that parses no query takes any. */
export type LinkQuery<Chain> = QueryFor<QueryOfChain<Chain>>;

type QueryFor<Parsed> = [KeyOfAny<Parsed>] extends [never]
  ? QueryInput
  : Plain<{ [Key in KeyOfAny<Parsed>]?: Written<ValueInAny<Parsed, Key>, never> | null | undefined }>;
