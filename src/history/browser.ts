import { routerError } from '../support/errors.js';
import type { RouterHistory } from './history.js';
import { windowHistory } from './window.js';

/** Keeps the URL in the address's path, below `base`. By default that is the page's `<base href>`, or else "/". */
export function browserHistory(base?: string): RouterHistory {
  if (base !== undefined && typeof base !== 'string')
    throw routerError('invalid-option', 'base', "a path such as '/app'");
  const declared = base ?? document.querySelector<HTMLBaseElement>('base[href]')?.href ?? '/';
  const { pathname: basePath } = new URL(declared, location.origin);
  const prefix = basePath.replace(/\/(?:[^/]*\.html?)?$/, '').replace(/^\/+/, '/');

  function belowBase({ pathname, search, hash }: URL | Location): string | null {
    return `${pathname}/`.startsWith(`${prefix}/`) ? (pathname.slice(prefix.length) || '/') + search + hash : null;
  }

  return windowHistory({
    read: () => belowBase(location) ?? location.pathname + location.search + location.hash,
    toHref: (url) => prefix + url,
    fromHref(href) {
      const url = new URL(href);
      // Not `origin`: a blob: URL has the page's origin too.
      return url.protocol === location.protocol && url.host === location.host ? belowBase(url) : null;
    },
  });
}
