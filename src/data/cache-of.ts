import type { Router } from '../api/router.js';
import { coreOf } from '../navigation/index.js';
import { routerError } from '../support/errors.js';
import type { DataCache } from './cache.js';

/** `user` names what needs the cache, for the error. */
export function cacheOf(router: Router, user: string): DataCache {
  const cache = router && coreOf(router)?.dataCache;
  if (!cache) throw routerError('no-data-cache', user);
  return cache as DataCache;
}
