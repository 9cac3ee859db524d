import type { RouterHistory } from './history.js';
import { windowHistory } from './window.js';

/** Keeps the URL after the address's "#", so that the server needs to know of one page only. */
export function hashHistory(): RouterHistory {
  const page = (): string => withoutCredentials(location.href).split('#')[0]!;
  return windowHistory({
    read: () => location.hash.slice(1) || '/',
    // Under a <base>, a bare "#…" would point at the base and not at this page.
    toHref: (url) => `${document.baseURI === document.URL ? '' : page()}#${url}`,
    fromHref(href) {
      const bare = withoutCredentials(href);
      return bare.startsWith(`${page()}#/`) ? bare.slice(page().length + 1) : null;
    },
  });
}

/** A link inherits the credentials in the document's URL, while `location` hides them. */
function withoutCredentials(href: string): string {
  return href.replace(/^(\w+:\/\/)[^/?#]*@/, '$1');
}
