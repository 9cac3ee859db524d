// Under hash history the address's fragment is the router's URL, so the browser would take `<a href="#notes">` for a
// move to the page "notes". The router makes the jump in its place, and the address becomes "#/guide#notes".

import { flatten } from '../match/walk.js';
import type { Core } from '../navigation/index.js';
import { logError } from '../support/errors.js';
import { unfold } from './reveal.js';

/** Gives false for a `hash` such as "#about" that names no element but a route, which the browser then moves to. */
export function followSkipLink(core: Core, hash: string): boolean {
  const fragment = core.scope.parseUrl(`/${hash}`).fragment ?? '';
  const element = document.getElementById(fragment) ?? document.querySelector(`a[name="${CSS.escape(fragment)}"]`);
  const isTop = /^(?:top)?$/i.test(fragment);
  if (!element && !isTop && namesRoute(core, hash.slice(1))) return false;

  // The jump comes last, so that the scroll plug-in can note where the entry was left.
  core.navigateFromShown(hash, {}).then(() => (element ? jumpTo(element) : isTop && scrollTo(0, 0)), logError);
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
