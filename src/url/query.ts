import { isEmpty } from '../support/records.js';
import { UrlTree, type QueryParams } from './tree.js';

export function pickKeys(query: QueryParams, isWanted: (key: string) => boolean): QueryParams {
  return Object.freeze(Object.fromEntries(Object.entries(query).filter(([key]) => isWanted(key))));
}

/** Gives `tree` itself if it has none of the keys. */
export function withoutKeys(tree: UrlTree, keys: readonly string[]): UrlTree {
  if (!keys.some((key) => Object.hasOwn(tree.queryParams, key))) return tree;
  const query = pickKeys(tree.queryParams, (key) => !keys.includes(key));
  return new UrlTree(tree.root, query, tree.fragment);
}

/** Adds the keys that `tree` lacks to the end of its query. Gives `tree` itself if it has them all. */
export function withMissingKeys(tree: UrlTree, query: QueryParams): UrlTree {
  const missing = pickKeys(query, (key) => !Object.hasOwn(tree.queryParams, key));
  if (isEmpty(missing)) return tree;
  return new UrlTree(tree.root, Object.freeze({ ...tree.queryParams, ...missing }), tree.fragment);
}
