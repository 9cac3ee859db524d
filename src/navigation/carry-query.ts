import type { RouterPlugin } from '../api/plugin.js';
import { after } from '../support/async.js';
import { pickKeys, withMissingKeys } from '../url/query.js';
import { checkKeys, urlPlugin } from './url-rules.js';

/** Takes these keys of the query along on every link, navigation and redirect, unless the target sets them or has null. */
export function carryQueryParams(keys: readonly string[]): RouterPlugin {
  checkKeys(keys, 'keys');
  const isCarried = (key: string): boolean => keys.includes(key);
  return urlPlugin('carry', () => ({
    carriedKeys: keys,
    completeTree(tree, { queryKeys }, present) {
      const carried = pickKeys(present, (key) => isCarried(key) && !queryKeys.includes(key));
      return withMissingKeys(tree, carried);
    },
    // An absolute `redirectTo` has a query of its own.
    recognizeTree: (url, next) =>
      after(next(url), (state) => {
        const whole = state && withMissingKeys(state.tree, pickKeys(url.queryParams, isCarried));
        return whole && whole !== state.tree ? next(whole) : state;
      }),
  }));
}
