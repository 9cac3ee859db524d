// Targets as a table allows them. The router itself works with the loose ones of target/target.ts.

import type { ObjectTarget, Target as LooseTarget } from '../target/target.js';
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
export type Target<To extends string = RoutePath> = TargetIn<RegisteredApp, To>;

/**
 * Being conditional lets `Router` be covariant, so that any router is a plain one with no look at its table. Its
 * objects have no names, so that an error shows their properties and not the table.
 */
export type TargetIn<App, To extends string> = App extends infer Each extends AnyApp
  ? IfTyped<Each['routes'], NotAnObject | Page<Each['routes'], To> | Amendment<Each['routes']>, LooseTarget>
  : never;

/** With `to` in every member of a union, an error points at that property and lists what it may be. */
type NotAnObject = (string | readonly Command[] | UrlTree) & { readonly to?: undefined };

type Page<Table, To> = To extends keyof EntriesByName<Table>
  ? [RequiredName<ParamsIn<To>>] extends [never]
    ? {
        readonly to: To;
        readonly params?: LinkParams<To, ChainOf<Table, To>>;
        readonly queryParams?: LinkQuery<ChainOf<Table, To>>;
        readonly fragment?: string | null;
        readonly outlets?: OutletsOfPage<Table, To>;
      }
    : {
        readonly to: To;
        readonly params: LinkParams<To, ChainOf<Table, To>>;
        readonly queryParams?: LinkQuery<ChainOf<Table, To>>;
        readonly fragment?: string | null;
        readonly outlets?: OutletsOfPage<Table, To>;
      }
  : LoosePage<To>;

interface LoosePage<To> extends Omit<ObjectTarget, 'to'> {
  readonly to: To;
}

/** The present URL with only the named things changed. */
type Amendment<Table> = Table extends unknown
  ? {
      readonly to?: undefined;
      readonly params?: AnyParams<Entries<Table>>;
      readonly queryParams?: QueryInput;
      readonly fragment?: string | null;
      readonly outlets?: AnyOutlets<Table>;
    }
  : never;

type ChainOf<Table, To extends keyof EntriesByName<Table>> = ChainOfEntry<EntriesByName<Table>[To]>;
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
