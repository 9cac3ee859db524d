// What a view, a guard or a resolver sees of the route that it names.

import type { Params } from '../../url/tree.js';
import type { AnyApp, RegisteredApp } from '../register.js';
import type { Data } from '../route.js';
import type { Merge } from './records.js';
import type { LoosePath } from './target.js';
import type { LooseRoute, PagePlace, RoutesByName, TypedRoute, TypedRoutes } from './typed-route.js';
import type { DataOfChain, ParamsOfChain, QueryOfChain } from './values.js';

/** The full path of any route, as `/users/:id` or `/(side:chat/:id)`. With a trailing slash, its empty-path child. */
export type RouteName<App extends AnyApp = RegisteredApp> = NamesIn<App['routes']>;

type NamesIn<Table> = [keyof RoutesByName<Table>] extends [never]
  ? string
  : (keyof RoutesByName<Table> & string) | IndexName<TypedRoutes<Table>> | LooseName<TypedRoutes<Table>>;

type IndexRoute = { readonly chain: readonly [...unknown[], { readonly path: '' }] };
type IndexName<E> = E extends IndexRoute & { readonly name: infer Name extends string }
  ? Name extends '/'
    ? never
    : `${Name}/`
  : never;
type LooseName<E> = E extends LooseRoute<infer Below, PagePlace> ? LoosePath<'/', Below> : never;

/** The params of the named route, inherited ones too, after `parseParams`. */
export type ParamsOf<Name, App extends AnyApp = RegisteredApp> = ValuesOf<Name, App, 'params'>;
/** What `parseQuery` gives on the named route and above it. */
export type QueryOf<Name, App extends AnyApp = RegisteredApp> = ValuesOf<Name, App, 'query'>;
/** The static and resolved data of the named route, inherited too. */
export type DataOf<Name, App extends AnyApp = RegisteredApp> = ValuesOf<Name, App, 'data'>;

/** The data of a route that may be any one: each key that some route has of its own, as optional. */
export type AnyData<App extends AnyApp = RegisteredApp> = [keyof RoutesByName<App['routes']>] extends [never]
  ? Data
  : Partial<Merge<OwnData<TypedRoutes<App['routes']>>>> &
      ([Extract<TypedRoutes<App['routes']>, { readonly below: unknown }>] extends [never] ? unknown : Data);

type OwnData<E> = E extends { readonly chain: readonly [...unknown[], infer Last] } ? DataOfChain<[Last]> : never;

// The name `string` gives the loose types without reading the table. Functions inside the table use that name, so
// reading the table would be circular.
type ValuesOf<Name, App extends AnyApp, Kind extends keyof LooseValues> = Name extends infer Each
  ? string extends Each
    ? LooseValues[Kind]
    : ValuesOfRoutes<
        RoutesNamed<RoutesByName<App['routes']>, Each>,
        Kind,
        Each extends RouteName<App> ? LooseValues[Kind] : NoRouteIsNamed<Each>
      >
  : never;

type ValuesOfRoutes<E, Kind extends keyof LooseValues, Otherwise> = [E] extends [never]
  ? Otherwise
  : Merge<E extends TypedRoute ? ValuesOfChain<E['chain']>[Kind] : never>;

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

type RoutesNamed<ByName, Name> = Name extends keyof ByName
  ? PreferViews<ByName[Name]>
  : Name extends `${infer Parent extends keyof ByName & string}/`
    ? PreferViews<Extract<ByName[Parent], IndexRoute>>
    : never;

/** When routes share a name, keeps only those with a component, if there are any. */
type PreferViews<E> = [Extract<E, ViewRoute>] extends [never] ? E : Extract<E, ViewRoute>;
type ViewRoute = { readonly chain: readonly [...unknown[], { component: unknown } | { loadComponent: unknown }] };
