// Targets as a table allows them. The router itself works with the loose ones of ../target.ts.

import type { Command } from '../../url/commands.js';
import type { UrlTree } from '../../url/tree.js';
import type { QueryInput } from '../../url/values.js';
import type { AnyApp, RegisteredApp } from '../register.js';
import type { HrefTarget, LooseTarget, OutletTargets, ParamsInput } from '../target.js';
import type { AnyParams, ChainParams, LinkParams, LinkQuery } from './link-values.js';
import type { AnyOutlets, OutletsOfPage } from './outlets.js';
import type { ParamsIn, RequiredName } from './pattern.js';
import type { RouteName } from './route-types.js';
import type { LooseRoute, PagePlace, RoutesByName, TypedRoute, TypedRoutes } from './typed-route.js';

/** Every path that a target's `to` may have. */
export type RoutePath<App extends AnyApp = RegisteredApp> = PathsIn<App['routes']>;

/** Where a link or a navigation leads. An object is checked against the registered table. */
export type Target<To extends string = RoutePath> = TargetIn<RegisteredApp, To>;

/**
 * This is a conditional type so that `Router` stays covariant: a typed router is then assignable to the plain `Router`
 * without the compiler reading its table. The object types in it have no aliases, so that an error message shows their
 * properties and not the whole table. `Router<never>` takes any target too, and passes for a router of any table.
 */
export type TargetIn<App, To extends string> = [App] extends [never]
  ? LooseTarget | HrefTarget
  : App extends infer Each extends AnyApp
    ? IfTyped<
        Each['routes'],
        NamesNoRoute<Each['routes'], To> | InferredPage<Each['routes'], To> | Amendment<Each['routes']>,
        LooseTarget | HrefTarget
      >
    : never;

/**
 * The targets that name no route, with marker properties that improve errors. The compiler points an error at a
 * property only if every member of the union has that property. After a wrong path, `To` falls back to all paths; the
 * other properties then accept anything, so that only `to` is blamed.
 */
type NamesNoRoute<Table, To> = (string | readonly Command[] | UrlTree | HrefTarget) &
  ([To] extends [never] ? Completions<Table> : [PathsIn<Table>] extends [To] ? OnlyToIsBlamed : WithoutTo);

/** Lists the paths for completion. An editor asks what `to` may be before `To` is inferred. */
interface Completions<Table> {
  readonly to?: PathsIn<Table> | undefined;
  readonly from?: RouteName<{ routes: Table }> | undefined;
}

interface WithoutTo {
  readonly to?: undefined;
  readonly from?: undefined;
}

interface OnlyToIsBlamed extends WithoutTo {
  readonly params?: unknown;
  readonly queryParams?: unknown;
  readonly outlets?: unknown;
}

/**
 * `PageTarget` or `AmendmentFrom`, with `To` inferred from the false branch, which is never taken. To infer from `PageTarget` itself, the
 * compiler would go through the targets of all paths for each link. The template type keeps a path from being widened
 * to `string`.
 */
type InferredPage<Table, To> = [To, FromNames<Table, To>] extends [infer Known, infer From]
  ? PageTarget<Table, Known> | NotInferredFrom<AmendmentFrom<Table, From>>
  : { readonly to: To } | { readonly to: `/${string}` } | { readonly from: To } | { readonly from: `/${string}` };

/** Saves the compiler a walk through `T` for each link. `NoInfer` would too, but lets unknown keys inside a union pass. */
type NotInferredFrom<T> = [T][[T] extends [unknown] ? 0 : never];

/** `To` is inferred from `from` too. For a name that is no path, as in a named outlet, it falls back to all paths. */
type FromNames<Table, To> = [To] extends [never]
  ? never
  : [PathsIn<Table>] extends [To]
    ? RouteName<{ routes: Table }>
    : To;

type PageTarget<Table, To> = To extends keyof RoutesByName<Table>
  ? [RequiredName<ParamsIn<To>>] extends [never]
    ? {
        readonly to: To;
        readonly from?: undefined;
        readonly params?: LinkParams<To, ChainOf<Table, To>>;
        readonly queryParams?: LinkQuery<ChainOf<Table, To>>;
        readonly fragment?: string | null;
        readonly outlets?: OutletsOfPage<Table, To>;
      }
    : {
        readonly to: To;
        readonly from?: undefined;
        readonly params: LinkParams<To, ChainOf<Table, To>>;
        readonly queryParams?: LinkQuery<ChainOf<Table, To>>;
        readonly fragment?: string | null;
        readonly outlets?: OutletsOfPage<Table, To>;
      }
  : {
      readonly to: To extends infer Template & LooseMark ? Template : To;
      readonly from?: undefined;
      readonly params?: ParamsInput;
      readonly queryParams?: QueryInput;
      readonly fragment?: string | null;
      readonly outlets?: OutletTargets;
    };

/** The present URL with only the named things changed. */
type Amendment<Table> = Table extends unknown
  ? {
      readonly to?: undefined;
      readonly from?: undefined;
      readonly params?: AnyParams<TypedRoutes<Table>>;
      readonly queryParams?: QueryInput;
      readonly fragment?: string | null;
      readonly outlets?: AnyOutlets<Table>;
    }
  : never;

/** An amendment that is checked against the route that `from` names. */
type AmendmentFrom<Table, From> = From extends keyof RoutesByName<Table> | `${string}/`
  ? {
      readonly to?: undefined;
      readonly from: From;
      readonly params?: ChainParams<ChainOfName<Table, From>>;
      readonly queryParams?: LinkQuery<ChainOfName<Table, From>>;
      readonly fragment?: string | null;
      readonly outlets?: OutletsOfPage<Table, From>;
    }
  : {
      readonly to?: undefined;
      readonly from: From extends infer Template & LooseMark ? Template : From;
      readonly params?: ParamsInput;
      readonly queryParams?: QueryInput;
      readonly fragment?: string | null;
      readonly outlets?: OutletTargets;
    };

/** A trailing slash names a child with an empty path, which is listed under its parent's name. */
type ChainOfName<Table, Name> = Name extends keyof RoutesByName<Table>
  ? ChainOf<Table, Name>
  : Name extends `${infer Parent extends keyof RoutesByName<Table> & string}/`
    ? ChainOf<Table, Parent>
    : never;

type ChainOf<Table, To extends keyof RoutesByName<Table>> = ChainOfRoute<RoutesByName<Table>[To]>;
type ChainOfRoute<E> = E extends TypedRoute ? E['chain'] : never;

type IfTyped<Table, Typed, Loose> = [keyof RoutesByName<Table>] extends [never] ? Loose : Typed;

type PathsIn<Table> = IfTyped<Table, PathOfRoute<TypedRoutes<Table>>, string>;

type PathOfRoute<E> = E extends { readonly place: PagePlace; readonly name: infer Name extends string }
  ? Linkable<Name>
  : E extends LooseRoute<infer Below, PagePlace>
    ? LoosePath<'/', Below>
    : never;

/** A link has nothing to put in the place of `**`. */
export type Linkable<Path> = Path extends `${string}**${string}` ? never : Path;

/**
 * Any path below `Below`. At the top of a table it is `never`, or every misspelled path would pass. `LooseMark` keeps
 * the template from absorbing the known paths that fit it, so that an editor still offers them.
 */
export type LoosePath<Start extends string, Below> = Below extends ''
  ? never
  : `${Start}${Below & string}/${string}` & LooseMark;

interface LooseMark {
  readonly '~loose'?: never;
}
