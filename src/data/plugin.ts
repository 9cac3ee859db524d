import type { ValueOf } from '../api/infer/values.js';
import type { RouterPlugin } from '../api/plugin.js';
import type { Router } from '../api/router.js';
import { coreOf } from '../navigation/index.js';
import { routerError } from '../support/errors.js';
import { cacheOf } from './cache-of.js';
import { DataCache } from './cache.js';
import { wrappingOf, type AnyResolver } from './definition.js';
import type { Result } from './results.js';

export interface DataCacheOptions {
  /** How many results are kept. Those used longest ago go first. Default: 200. */
  readonly maxEntries?: number;
  /** For how many milliseconds a result is kept, unless its `staleTime` is longer. Default: 30 minutes. */
  readonly maxAge?: number;
}

/** Keeps the results of the router's `cached` resolvers. */
export function dataCache({ maxEntries = 200, maxAge = 1_800_000 }: DataCacheOptions = {}): RouterPlugin {
  if (!(maxEntries >= 0)) throw routerError('invalid-option', 'maxEntries', 'a number from 0 up');
  if (!(maxAge >= 0)) throw routerError('invalid-option', 'maxAge', 'a number from 0 up');
  return (router) => {
    const core = coreOf(router);
    const cache = new DataCache(core, maxEntries, maxAge);
    core.attachDataCache(cache);
    return { onCommit: () => cache.page.update(true), dispose: () => cache.dispose() };
  };
}

/**
 * Fetches the page's data with this tag again, in place, and forgets all other results that have it. With no tag, that is
 * every result. The promise ends when the page has its new data, and does not reject if a fetch fails.
 */
export async function invalidate(router: Router, tag?: string): Promise<void> {
  if (tag !== undefined && typeof tag !== 'string') throw routerError('invalid-option', 'tag', 'a string');
  return cacheOf(router, 'invalidate()').invalidate(({ tags }) => tag === undefined || tags.includes(tag));
}

/** Writes a known value over what a cached resolver shows on the page, or with a `tag` over its results that have it. */
export function setCached<Resolver extends AnyResolver>(
  router: Router,
  resolver: Resolver,
  value: ValueOf<Resolver> | ((old: ValueOf<Resolver>) => ValueOf<Resolver>),
  tag?: string,
): void {
  const cache = cacheOf(router, 'setCached()');
  const { cached } = wrappingOf(resolver);
  if (!cached) throw routerError('invalid-option', 'resolver', 'one that cached() has made');
  const isAffected = (result: Result): boolean =>
    result.resolver === cached && (tag === undefined || result.tags.includes(tag));

  const shown = cache.page.slotsIn().flatMap((slot) => slot.result ?? []);
  for (const result of new Set([...shown, ...(tag === undefined ? [] : cache.results.list())])) {
    if (!isAffected(result)) continue;
    cache.results.write(
      result,
      typeof value === 'function' ? (value as (old: unknown) => unknown)(result.value) : value,
    );
  }
  // An answer that is on its way is older than what has just been written.
  cache.results.cancelLoads(isAffected);
  cache.page.update();
}
