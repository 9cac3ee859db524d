// The outlets that a target may name, and what it may show in each.

import type { Command } from '../../url/commands.js';
import type { OutletTargets, ParamsInput } from '../target.js';
import type { LinkParams } from './link-values.js';
import type { ParamsIn, RequiredName } from './pattern.js';
import type { Plain } from './records.js';
import type { Linkable, LoosePath } from './target.js';
import type { LooseRoute, OutletPlace, PagePlace, TypedRoute, TypedRoutes } from './typed-route.js';

/** The outlets of the page at `To` and of the routes above it. */
export type OutletsOfPage<Table, To> = TypedOutlets<Table, OnPage<InOutlets<Table>, To>>;

/** Every outlet of the table, at any depth. */
export type AnyOutlets<Table> = TypedOutlets<Table, InOutlets<Table>>;

interface Placed {
  readonly place: OutletPlace;
}

type InOutlets<Table> = Exclude<TypedRoutes<Table>, { readonly place: PagePlace }>;

type OnPage<E, To> = E extends Placed
  ? To extends E['place']['owner'] | `${E['place']['owner'] extends '/' ? '' : E['place']['owner']}/${string}`
    ? E
    : never
  : never;

type OwnedBy<E, Owner> = Extract<E, { readonly place: { readonly owner: Owner } }>;

type TypedOutlets<Table, E> = [E] extends [never]
  ? { readonly [name: string]: 'no outlets, as no route here has one' }
  : Plain<
      { [Each in E & Placed as Each['place']['outlet']]?: Unchecked | TypedContent<Table, Each> } & {
        primary?: Unchecked | PrimaryContent<Table, TypedRoutes<Table>, (E & Placed)['place']['owner']>;
      }
    >;

type Unchecked = string | readonly Command[] | null | undefined;

type TypedContent<Table, E> = E extends TypedRoute
  ? ContentAt<Table, Linkable<E['path']>, E>
  : E extends LooseRoute<infer Below>
    ? LooseContent<Below extends '' ? string : LoosePath<'', Below>>
    : never;

/** The primary outlet beside the named ones. Its paths start below the route that has them. */
type PrimaryContent<Table, All, Owner extends string> =
  All extends TypedRoute<string, string, PagePlace>
    ? Owner extends unknown
      ? All['name'] extends `${Owner extends '/' ? '' : Owner}/${infer Path}`
        ? ContentAt<Table, Linkable<Path>, All>
        : never
      : never
    : never;

/** `To` is a path below the route that has the outlet. */
type ContentAt<Table, To, E extends TypedRoute> = To extends unknown
  ? [RequiredName<ParamsIn<To>>] extends [never]
    ? { readonly to: To; readonly params?: LinkParams<To, E['chain']>; readonly outlets?: InnerOutlets<Table, E> }
    : { readonly to: To; readonly params: LinkParams<To, E['chain']>; readonly outlets?: InnerOutlets<Table, E> }
  : never;

type InnerOutlets<Table, E extends TypedRoute> = TypedOutlets<Table, OwnedBy<InOutlets<Table>, E['name']>>;

interface LooseContent<To> {
  readonly to: To;
  readonly params?: ParamsInput;
  readonly outlets?: OutletTargets;
}
