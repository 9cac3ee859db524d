// The router's own jump to a place in the page, for a plain link with which the browser would lose that page. Under hash
// history it would take "#notes" for the page "notes". Under a `browserUrl` it would add an entry with no page behind it.

import { flatten } from '../match/walk.js';
import type { Core } from '../navigation/index.js';
import { logError } from '../support/errors.js';
import { unfold } from './reveal.js';

/**
 * Gives false for a `hash` such as "#about" that names no element but a route: under hash history the browser then moves
 * there. A page behind a `browserUrl` is never given up in that way.
 */
export function followFragment(core: Core, hash: string): boolean {
  const { url, routerUrl } = core.router.history.entry;
  // While Back is under way, the entry is not that of the page that shows.
  const browserUrl = routerUrl === core.state.url ? url.split('#')[0] + hash : undefined;
  const fragment = core.scope.parseUrl(`/${hash}`).fragment ?? '';
  // A browser looks for the fragment as it is written, and then decoded.
  const element =
    document.getElementById(hash.slice(1)) ?? document.getElementById(fragment) ?? document.anchors.namedItem(fragment);
  const isTop = /^(?:top)?$/i.test(fragment);
  if (!element && !isTop && !browserUrl && namesRoute(core, hash.slice(1))) return false;

  // The jump comes last, so that the scroll plug-in can note where the entry was left.
  core
    .navigateFromShown(hash, { browserUrl })
    .then(() => (element ? jumpTo(element) : isTop && scrollTo(0, 0)))
    .catch(logError);
  return true;
}

function namesRoute({ scope }: Core, url: string): boolean {
  const root = scope.sketch(scope.parseUrl(url));
  return root !== undefined && !flatten(root).some((route) => route.routeConfig?.path === '**');
}

/** The element takes the focus, so that Tab goes on from there. */
function jumpTo(element: HTMLElement): void {
  unfold(element);
  element.focus({ preventScroll: true });
  if (document.activeElement !== element) {
    element.tabIndex = -1;
    element.addEventListener('blur', () => element.removeAttribute('tabindex'), { once: true });
    element.focus({ preventScroll: true });
  }
  element.scrollIntoView();
}
