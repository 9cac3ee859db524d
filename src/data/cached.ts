import type { FunctionInput, Unchecked } from '../api/infer/definition.js';
import type { ResolveFn } from '../api/route.js';
import type { RouteSnapshot } from '../api/snapshot.js';
import type { Snapshot } from '../match/snapshot.js';
import { routerError } from '../support/errors.js';
import { cacheOf } from './cache-of.js';
import {
  checkedTags,
  wrappingOf,
  wrappings,
  type AnyResolver,
  type CachedOptions,
  type CachedResolver,
} from './definition.js';
import { isStale } from './results.js';

type TagsFn = (route: RouteSnapshot) => readonly string[];

/** To check the result of a function that is typed for one route would need the type of the table that it is part of. */
type TagsCheck<Tags> = Tags extends (route: RouteSnapshot<infer Name>) => void
  ? string extends Name
    ? CachedOptions
    : unknown
  : unknown;

/**
 * Keeps the results of `resolver` by the params, query keys and parent data that it reads. It runs again when one of those
 * changes, and not when anything else does. The router needs the `dataCache` plug-in.
 */
export function cached<
  Resolver extends CallableFunction & Unchecked<ResolveFn, Size>,
  Size,
  Tags extends (CallableFunction & Unchecked<TagsFn, TagsSize>) | readonly string[],
  TagsSize,
>(
  resolver: FunctionInput<Resolver, Size>,
  options?: CachedOptions<FunctionInput<Tags, TagsSize>> & NoInfer<TagsCheck<Tags>>,
): Resolver;
export function cached(resolver: AnyResolver, options: CachedOptions = {}): ResolveFn {
  const { inner, defer } = wrappingOf(resolver);
  const { staleTime = 0, tags = [] } = options;
  if (!(staleTime >= 0)) throw routerError('invalid-option', 'staleTime', 'a number from 0 up');
  if (typeof tags !== 'function') checkedTags(tags);
  const definition: CachedResolver = { fetch: inner, staleTime, tags };

  // The cache stands in for this function in a table. It is called only by the app's own code, or where there is no cache.
  const wrapper: ResolveFn = (route, state, tools) => {
    const { results } = cacheOf(tools.router, 'A cached resolver');
    const input = { route: route as Snapshot, state };
    const known = results.find(definition, input);
    const result = known && !isStale(known) ? Promise.resolve(known) : results.fetch(definition, input, tools);
    return result.then(({ value }) => value);
  };
  wrappings.set(wrapper, { inner, defer, cached: definition });
  return wrapper;
}
