import type { RouterHistory } from './history.js';
import { windowHistory } from './window.js';

/** Keeps the URL after the address's "#", so that the server needs to know of one page only. */
export function hashHistory(): RouterHistory {
  const page = (): string => location.href.split('#')[0]!;
  return windowHistory({
    read: () => location.hash.slice(1) || '/',
    // Under a <base>, a bare "#…" would point at the base and not at this page.
    toHref: (url) => `${document.baseURI === location.href ? '' : page()}#${url}`,
    fromHref: (href) => (href.startsWith(`${page()}#/`) ? href.slice(page().length + 1) : null),
  });
}
