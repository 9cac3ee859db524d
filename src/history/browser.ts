import { routerError } from '../support/errors.js';
import { pathBelow, prefixOfBase } from './base.js';
import type { RouterHistory } from './history.js';
import { windowHistory } from './window.js';

/** Keeps the URL in the address's path, below `base`. By default that is the page's `<base href>`, or else "/". */
export function browserHistory(base?: string): RouterHistory {
  if (base !== undefined && typeof base !== 'string')
    throw routerError('invalid-option', 'base', "a path such as '/app'");
  const declared = base ?? document.querySelector<HTMLBaseElement>('base[href]')?.href ?? '/';
  const prefix = prefixOfBase(new URL(declared, location.origin).pathname);
  let ignoresCase = false;

  const history = windowHistory({
    read: () =>
      (pathBelow(prefix, location.pathname, ignoresCase) ?? location.pathname) + location.search + location.hash,
    toHref: (url) => prefix + url,
    fromHref(href) {
      const url = new URL(href);
      // Not `origin`: a blob: URL has the page's origin too.
      const isSameSite = url.protocol === location.protocol && url.host === location.host;
      const path = isSameSite ? pathBelow(prefix, url.pathname, ignoresCase) : null;
      return path && path + url.search + url.hash;
    },
  });
  history.ignoreCase = () => void (ignoresCase = true);
  return history;
}
