// Targets as a table allows them. The router itself works with the loose ones of ../target.ts.

import type { Command } from '../../url/commands.js';
import type { UrlTree } from '../../url/tree.js';
import type { QueryInput } from '../../url/values.js';
import type { AnyApp, RegisteredApp } from '../register.js';
import type { LooseTarget, OutletTargets, ParamsInput } from '../target.js';
import type { AnyParams, LinkParams, LinkQuery } from './link-values.js';
import type { AnyOutlets, OutletsOfPage } from './outlets.js';
import type { ParamsIn, RequiredName } from './pattern.js';
import type { LooseRoute, PagePlace, RoutesByName, TypedRoute, TypedRoutes } from './typed-route.js';

/** Whatever `to` may be. */
export type RoutePath<App extends AnyApp = RegisteredApp> = PathsIn<App['routes']>;

/** Where a link or a navigation leads. An object is checked against the registered table. */
export type Target<To extends string = RoutePath> = TargetIn<RegisteredApp, To>;

/**
 * Being conditional lets `Router` be covariant, so that any router is a plain one with no look at its table. Its
 * objects have no names, so that an error shows their properties and not the table.
 */
export type TargetIn<App, To extends string> = App extends infer Each extends AnyApp
  ? IfTyped<
      Each['routes'],
      NotAnObject<Each['routes'], To> | InferredPage<Each['routes'], To> | Amendment<Each['routes']>,
      LooseTarget
    >
  : never;

/**
 * An error points at a property only if every member of the union has it. A wrong path leaves `To` at all paths, and
 * then the other properties take anything, so that they are not held against some other route.
 */
type NotAnObject<Table, To> = (string | readonly Command[] | UrlTree) &
  ([To] extends [never] ? Completions<Table> : [PathsIn<Table>] extends [To] ? OnlyToIsBlamed : WithoutTo);

/** An editor asks what `to` may be with `To` not inferred. */
interface Completions<Table> {
  readonly to?: PathsIn<Table> | undefined;
}

interface WithoutTo {
  readonly to?: undefined;
}

interface OnlyToIsBlamed extends WithoutTo {
  readonly params?: unknown;
  readonly queryParams?: unknown;
  readonly outlets?: unknown;
}

/**
 * `Page`, with `To` inferred from the branch that is never taken. Given `Page` itself, the compiler would go through the
 * pages of all paths for each link. The template keeps a path from being widened to `string`.
 */
type InferredPage<Table, To> = [To] extends [infer Known]
  ? Page<Table, Known>
  : { readonly to: To } | { readonly to: `/${string}` };

type Page<Table, To> = To extends keyof RoutesByName<Table>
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
  : {
      readonly to: To extends infer Template & LooseMark ? Template : To;
      readonly params?: ParamsInput;
      readonly queryParams?: QueryInput;
      readonly fragment?: string | null;
      readonly outlets?: OutletTargets;
    };

/** The present URL with only the named things changed. */
type Amendment<Table> = Table extends unknown
  ? {
      readonly to?: undefined;
      readonly params?: AnyParams<TypedRoutes<Table>>;
      readonly queryParams?: QueryInput;
      readonly fragment?: string | null;
      readonly outlets?: AnyOutlets<Table>;
    }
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
 * Any path below `Below`. At the top of a table there is none, or every misspelled path would pass. The intersection
 * keeps the known paths that fit the template from being absorbed by it, so that an editor still offers them.
 */
export type LoosePath<Start extends string, Below> = Below extends ''
  ? never
  : `${Start}${Below & string}/${string}` & LooseMark;

interface LooseMark {
  readonly '~loose'?: never;
}
