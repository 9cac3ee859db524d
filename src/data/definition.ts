import type { ResolveFn, ResolveTools } from '../api/route.js';
import type { Router } from '../api/router.js';
import type { RouterState, RouteSnapshot } from '../api/snapshot.js';
import type { MaybePromise } from '../support/async.js';
import { logRejection, routerError } from '../support/errors.js';

/** A resolver for any route, also one that is typed for a single route. */
export type AnyResolver = { call(route: RouteSnapshot, state: RouterState, tools: ResolveTools): unknown }['call'];

export interface CachedOptions<TagsFn = (route: RouteSnapshot) => readonly string[]> {
  /** For how many milliseconds a result is shown without being fetched again. Default: 0. */
  readonly staleTime?: number | undefined;
  /** Names for `invalidate`. */
  readonly tags?: readonly string[] | TagsFn | undefined;
}

/** What `cached` was given. */
export interface CachedResolver {
  readonly fetch: ResolveFn;
  readonly staleTime: number;
  readonly tags: NonNullable<CachedOptions['tags']>;
}

export function tagsOf({ tags }: CachedResolver, route: RouteSnapshot): readonly string[] {
  return checkedTags(typeof tags === 'function' ? logRejection(tags(route)) : tags);
}

export function checkedTags(tags: unknown): readonly string[] {
  if (!Array.isArray(tags))
    throw routerError('invalid-option', 'tags', 'an array, or a function that returns an array');
  return tags as string[];
}

/** What a function made by `cached` or `deferred` stands for. The two may wrap each other in either order. */
export interface Wrapping {
  readonly cached?: CachedResolver | undefined;
  /** On a deferred resolver: makes the promise that the view gets. */
  readonly defer?: ((result: MaybePromise<unknown>, router: Router) => Promise<unknown>) | undefined;
  /** The app's own function. */
  readonly inner: ResolveFn;
}

export const wrappings = /* @__PURE__ */ new WeakMap<object, Wrapping>();

/** The wrapping of a resolver, which is empty if it is the app's own function. */
export function wrappingOf(resolver: AnyResolver): Wrapping {
  if (typeof resolver !== 'function') throw routerError('invalid-option', 'resolver', 'a function');
  return wrappings.get(resolver) ?? { inner: resolver };
}
