// Targets as a table allows them. The router itself works with the loose ones of target/target.ts.

import type { ObjectTarget, OutletTargets, ParamsInput } from '../target/target.js';
import type { Command } from '../url/commands.js';
import type { UrlTree } from '../url/tree.js';
import type { QueryInput } from '../url/values.js';
import type { AnyParams, LinkParams, LinkQuery } from './link-values.js';
import type { AnyOutlets, OutletsOfPage } from './outlets.js';
import type { ParamsIn, RequiredName } from './pattern.js';
import type { AnyApp, RegisteredApp } from './register.js';
import type { Entries, EntriesByName, Entry, LooseEntry, PagePlace } from './table.js';

/** Whatever `to` may be. */
export type RoutePath<App extends AnyApp = RegisteredApp> = PathsIn<App['routes']>;

/** Where a link or a navigation leads. An object is checked against the registered table. */
export type Target<To extends string = RoutePath, App extends AnyApp = RegisteredApp> =
  string | readonly Command[] | UrlTree | PageTarget<To, App> | Amendment<App>;

/** Being conditional, it lets `Router` be covariant: any router is a plain one, with no look at its table. */
export type TargetIn<App, To extends string> = App extends infer Each extends AnyApp ? Target<To, Each> : never;

/** A target with `to`. */
export type PageTarget<To extends string = RoutePath, App extends AnyApp = RegisteredApp> = To extends unknown
  ? To extends keyof EntriesByName<App['routes']>
    ? [RequiredName<ParamsIn<To>>] extends [never]
      ? Page<To, App>
      : PageWithParams<To, App>
    : LoosePage<To>
  : never;

/** A target without `to`: the present URL with only the named things changed. */
export interface Amendment<App extends AnyApp = RegisteredApp> extends Pick<ObjectTarget, 'fragment'> {
  readonly to?: undefined;
  readonly params?: IfTyped<App['routes'], AnyParams<Entries<App['routes']>>, ParamsInput>;
  readonly queryParams?: QueryInput;
  readonly outlets?: IfTyped<App['routes'], AnyOutlets<App['routes']>, OutletTargets>;
}

interface Page<To, App extends AnyApp> extends Pick<ObjectTarget, 'fragment'> {
  /** A route's full path, as the table spells it. */
  readonly to: To;
  readonly params?: LinkParams<To, ChainOf<To, App>>;
  readonly queryParams?: LinkQuery<ChainOf<To, App>>;
  readonly outlets?: OutletsOfPage<App['routes'], To>;
}

interface PageWithParams<To, App extends AnyApp> extends Omit<Page<To, App>, 'params'> {
  readonly params: LinkParams<To, ChainOf<To, App>>;
}

interface LoosePage<To> extends Omit<ObjectTarget, 'to'> {
  readonly to: To;
}

type ChainOf<To, App extends AnyApp> = ChainOfEntry<
  EntriesByName<App['routes']>[To & keyof EntriesByName<App['routes']>]
>;
type ChainOfEntry<E> = E extends Entry ? E['chain'] : never;

type IfTyped<Table, Typed, Loose> = [keyof EntriesByName<Table>] extends [never] ? Loose : Typed;

type PathsIn<Table> = IfTyped<Table, PathOfEntry<Entries<Table>>, string>;

type PathOfEntry<E> = E extends { readonly place: PagePlace; readonly name: infer Name extends string }
  ? Linkable<Name>
  : E extends LooseEntry<infer Below, PagePlace>
    ? LoosePath<'/', Below>
    : never;

/** A link has nothing to put in the place of `**`. */
export type Linkable<Path> = Path extends `${string}**${string}` ? never : Path;

/**
 * Any path below `Below`. At the top of a table there is none, or every misspelled path would pass. The intersection
 * keeps the known paths that fit the template from being absorbed by it, so that an editor still offers them.
 */
export type LoosePath<Start extends string, Below> = Below extends ''
  ? never
  : `${Start}${Below & string}/${string}` & { readonly '~loose'?: never };
