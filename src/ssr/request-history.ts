import { pathBelow, prefixOfBase } from '../history/base.js';
import type { RouterHistory } from '../history/history.js';
import { memoryHistory } from '../history/memory.js';
import { routerError } from '../support/errors.js';

/** A request may be for a path outside the base, which no route can match. */
export type RequestHistory = RouterHistory & { readonly isOutsideBase?: boolean };

/**
 * The memory history of one request. `url` is the request's path and query, or its whole URL. `base` is what the client
 * gives to `browserHistory`.
 */
export function requestHistory(url: string, base = '/'): RouterHistory {
  if (typeof url !== 'string') throw routerError('invalid-url', url === null ? 'null' : typeof url);
  if (typeof base !== 'string') throw routerError('invalid-option', 'base', "a path such as '/app'");
  const prefix = prefixOfBase(parse(base).pathname);
  const { pathname, search } = parse(url);
  const path = pathBelow(prefix, pathname);
  const history = memoryHistory((path ?? pathname) + search);
  const request = Object.assign(history, {
    toHref: (to: string) => prefix + to,
    isOutsideBase: path === null,
    keepsSpelling: true,
    ignoreCase() {
      const below = pathBelow(prefix, pathname, true);
      if (!request.isOutsideBase || below === null) return;
      request.isOutsideBase = false;
      history.replace({ ...history.entry, url: below + search });
    },
  });
  return request;
}

/** Reads a path as a browser does. The host is put before it as text, so that `//a/b` stays a path. */
function parse(url: string): URL {
  return new URL(`http://host${url.replace(/^https?:\/\/[^/\\?#]*/i, '').replace(/^\/?/, '/')}`);
}
