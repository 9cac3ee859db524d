// What a view, a guard or a resolver sees of the route that it names.

import type { Data } from '../match/route.js';
import type { Params } from '../url/tree.js';
import type { Merge } from './records.js';
import type { AnyApp, RegisteredApp } from './register.js';
import type { Entries, EntriesByName, Entry, LooseEntry, PagePlace } from './table.js';
import type { LoosePath } from './target.js';
import type { DataOfChain, ParamsOfChain, QueryOfChain } from './values.js';

/** The full path of any route, as `/users/:id` or `/(side:chat/:id)`. With a trailing slash, its empty-path child. */
export type RouteName<App extends AnyApp = RegisteredApp> = NamesIn<App['routes']>;

type NamesIn<Table> = [keyof EntriesByName<Table>] extends [never]
  ? string
  : (keyof EntriesByName<Table> & string) | IndexName<Entries<Table>> | LooseName<Entries<Table>>;

type IndexEntry = { readonly chain: readonly [...unknown[], { readonly path: '' }] };
type IndexName<E> = E extends IndexEntry & { readonly name: infer Name extends string }
  ? Name extends '/'
    ? never
    : `${Name}/`
  : never;
type LooseName<E> = E extends LooseEntry<infer Below, PagePlace> ? LoosePath<'/', Below> : never;

/** The params of the named route, inherited ones too, after `parseParams`. */
export type ParamsOf<Name, App extends AnyApp = RegisteredApp> = ValuesOf<Name, App, 'params'>;
/** What `parseQuery` gives on the named route and above it. */
export type QueryOf<Name, App extends AnyApp = RegisteredApp> = ValuesOf<Name, App, 'query'>;
/** The static and resolved data of the named route, inherited too. */
export type DataOf<Name, App extends AnyApp = RegisteredApp> = ValuesOf<Name, App, 'data'>;

// `string` is answered without a look at the table, as functions inside the table ask for it.
type ValuesOf<Name, App extends AnyApp, Kind extends keyof LooseValues> = Name extends infer Each
  ? string extends Each
    ? LooseValues[Kind]
    : ValuesOfEntries<
        EntriesNamed<EntriesByName<App['routes']>, Each>,
        Kind,
        Each extends RouteName<App> ? LooseValues[Kind] : NoRouteIsNamed<Each>
      >
  : never;

type ValuesOfEntries<E, Kind extends keyof LooseValues, Otherwise> = [E] extends [never]
  ? Otherwise
  : Merge<E extends Entry ? ValuesOfChain<E['chain']>[Kind] : never>;

/** What a misspelled name gives, so that the first use of it says what is wrong. */
interface NoRouteIsNamed<Name> {
  readonly '~name': Name;
}

interface LooseValues {
  params: Params;
  query: Data;
  data: Data;
}

interface ValuesOfChain<Chain> {
  params: ParamsOfChain<Chain>;
  query: QueryOfChain<Chain>;
  data: DataOfChain<Chain>;
}

type EntriesNamed<ByName, Name> = Name extends keyof ByName
  ? PreferViews<ByName[Name]>
  : Name extends `${infer Parent extends keyof ByName & string}/`
    ? PreferViews<Extract<ByName[Parent], IndexEntry>>
    : never;

/** Of the routes that share a name, those that only group others give way to those that show something. */
type PreferViews<E> = [Extract<E, ViewEntry>] extends [never] ? E : Extract<E, ViewEntry>;
type ViewEntry = { readonly chain: readonly [...unknown[], { component: unknown } | { loadComponent: unknown }] };
