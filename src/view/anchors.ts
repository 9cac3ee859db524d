import type { Router } from '../api/router.js';
import { logError } from '../support/errors.js';
import { isForRouter } from './click.js';

/** The link that an event happened in, also inside an open shadow root or an SVG. */
export function anchorOf(event: Event): Element | undefined {
  return event
    .composedPath()
    .find((node): node is Element => node instanceof Element && node.matches('a[href], area[href]'));
}

/** The app's URL that an anchor leads to, or null if it leads elsewhere. */
export function urlOfAnchor(router: Router, anchor: Element): string | null {
  const href = anchor.getAttribute('href');
  return href !== null && URL.canParse(href, anchor.baseURI)
    ? router.history.fromHref(new URL(href, anchor.baseURI).href)
    : null;
}

/** Has plain `<a href>` links below `root` navigate. Returns a function that stops it. */
export function followAnchors(
  router: Router,
  root: EventTarget,
  accepts?: (path: EventTarget[]) => boolean,
): () => void {
  function onClick(event: Event): void {
    const anchor = anchorOf(event);
    if (!anchor || !isForRouter(event as MouseEvent, anchor) || accepts?.(event.composedPath()) === false) return;
    const url = urlOfAnchor(router, anchor);
    if (url === null || isJumpInPage(router, url)) return;
    event.preventDefault();
    router.navigateByUrl(url).catch(logError);
  }
  root.addEventListener('click', onClick);
  return () => root.removeEventListener('click', onClick);
}

/** The browser scrolls and moves the focus for such a link, and the router then hears of it through the history. */
function isJumpInPage({ history }: Router, url: string): boolean {
  const [page] = location.href.split('#');
  const [linkedPage, fragment] = new URL(history.toHref(url), location.href).href.split('#');
  const isInPathHistory = !history.toHref('/').includes('#') && history.entry.url === history.fromHref(location.href);
  return isInPathHistory && fragment !== undefined && linkedPage === page && !history.entry.routerUrl;
}
