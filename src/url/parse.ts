import { EMPTY, own, put } from '../support/records.js';
import { toRoot } from './branch.js';
import { decode } from './encoding.js';
import { checkLimit } from './limits.js';
import { parseOutlets, parseSegments } from './parse-path.js';
import { plainRoot, UrlTree, type QueryParams } from './tree.js';

/** Reads any text as a URL inside the app. What is not grammar is text; only a URL past the limits is refused. */
export function parseUrl(url: string): UrlTree {
  checkLimit('characters', url.length);
  const [beforeFragment, fragment] = splitAt(url, '#');
  const [path, query] = splitAt(beforeFragment, '?');
  return new UrlTree(
    path.includes('(') ? toRoot(parseOutlets(path)) : plainRoot(parseSegments(path)),
    query ? parseQuery(query) : EMPTY,
    fragment === undefined ? null : decode(fragment),
  );
}

function splitAt(text: string, separator: string): [before: string, after?: string] {
  const index = text.indexOf(separator);
  return index < 0 ? [text] : [text.slice(0, index), text.slice(index + 1)];
}

function parseQuery(query: string): QueryParams {
  const params: Record<string, string | string[]> = {};
  for (const pair of query.replaceAll('+', ' ').split('&')) {
    if (!pair) continue;
    const [encodedKey, encodedValue = ''] = splitAt(pair, '=');
    const key = decode(encodedKey);
    const value = decode(encodedValue);
    const earlier = own(params, key);
    if (Array.isArray(earlier)) earlier.push(value);
    else put(params, key, earlier === undefined ? value : [earlier, value]);
  }
  return Object.freeze(params);
}
