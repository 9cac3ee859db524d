import { EMPTY, own, put } from '../support/records.js';
import { toRoot } from './branch.js';
import { decode } from './encoding.js';
import { checkLimit } from './limits.js';
import { parseOutlets, parseSegments } from './parse-path.js';
import { plainRoot, UrlTree, type QueryParams } from './tree.js';

/** Reads any text as a URL inside the app. What is not grammar is text; only a URL past the limits is refused. */
export function parseUrl(url: string): UrlTree {
  checkLimit('characters', url.length);
  const fragmentAt = indexOrEnd(url, '#');
  const queryAt = Math.min(indexOrEnd(url, '?'), fragmentAt);
  const path = url.slice(0, queryAt);
  const query = url.slice(queryAt + 1, fragmentAt);
  return new UrlTree(
    path.includes('(') ? toRoot(parseOutlets(path)) : plainRoot(parseSegments(path)),
    query ? parseQuery(query) : EMPTY,
    fragmentAt < url.length ? decode(url.slice(fragmentAt + 1)) : null,
  );
}

function indexOrEnd(text: string, separator: string): number {
  const index = text.indexOf(separator);
  return index < 0 ? text.length : index;
}

function parseQuery(query: string): QueryParams {
  const params: Record<string, string | string[]> = {};
  for (const pair of query.replaceAll('+', ' ').split('&')) {
    if (!pair) continue;
    const equalsAt = indexOrEnd(pair, '=');
    const key = decode(pair.slice(0, equalsAt));
    const value = decode(pair.slice(equalsAt + 1));
    const earlier = own(params, key);
    if (Array.isArray(earlier)) earlier.push(value);
    else put(params, key, earlier === undefined ? value : [earlier, value]);
  }
  return Object.freeze(params);
}
