import type { Router } from '../api/router.js';
import { ownsWindow } from '../history/history.js';
import { matchUrl } from '../match/match-url.js';
import { coreOf, pageUrlOf, yieldToBrowser, type Core, type LinkExtras } from '../navigation/index.js';
import { readAddress } from '../support/address.js';
import { logError, RouterError } from '../support/errors.js';
import { isForRouter, opensHere } from './click.js';
import { followFragment } from './fragment-link.js';

/** The link that an event happened in, also inside an open shadow root or an SVG. */
export function anchorOf(event: Event): Element | undefined {
  return event
    .composedPath()
    .find((node): node is Element => node instanceof Element && node.matches('a[href], area[href]'));
}

function addressOf(anchor: Element): string | undefined {
  const href = anchor.getAttribute('href');
  return href === null ? undefined : readAddress(href, anchor.baseURI)?.href;
}

/** The app's URL that an anchor leads to, or null if it leads elsewhere. */
export function urlOfAnchor(router: Router, anchor: Element): string | null {
  const address = addressOf(anchor);
  return address ? router.history.fromHref(address) : null;
}

/** Has plain `<a href>` links below `root` navigate. Returns a function that stops it. */
export function followAnchors(
  router: Router,
  root: EventTarget,
  accepts?: (path: EventTarget[]) => boolean,
): () => void {
  function onClick(event: Event): void {
    const core = coreOf(router);
    const click = event as MouseEvent;
    const anchor = anchorOf(click);
    if (!anchor || !opensHere(click, anchor) || accepts?.(click.composedPath()) === false) return;
    // Near the browser's limit on writes, the address that a relative href builds on may be that of an earlier page.
    router.history.flush?.();
    const address = addressOf(anchor);
    if (!address) return;
    if (isForRouter(click, anchor) && follow(core, anchor, address)) click.preventDefault();
    else yieldToBrowser(core, address);
  }
  root.addEventListener('click', onClick);
  return () => root.removeEventListener('click', onClick);
}

/** Gives false if the link is one for the browser. */
function follow(core: Core, anchor: Element, address: string): boolean {
  const { router } = core;
  const { history } = router;
  const url = history.fromHref(address);
  const isHashHistory = history.toHref('/').includes('#');
  const hash = address.replace(/[^#]*/, '');
  // Unlike `location`, `document.URL` has the credentials that a link inherits.
  const jumpAddress = document.URL.split('#')[0] + hash;

  if (url === null) return isHashHistory && !!hash && address === jumpAddress && followFragment(core, hash);
  if (hash && !isHashHistory && isJump(core, anchor, url)) {
    // The browser's own jump would lose the page behind a `browserUrl`.
    if (history.entry.routerUrl && ownsWindow(history)) return followFragment(core, hash);
    // The browser scrolls and moves the focus for such a link, and the router then hears of it through the history.
    if (address === jumpAddress) return false;
    // The link spells the page in another way than the address does, so the browser would load it anew.
    location.assign(jumpAddress);
    return true;
  }

  // No server is asked for a URL that stands after the "#".
  if (isHashHistory) router.navigateByUrl(url, spelledAs(url)).catch(logError);
  else if (mayMatch(core, url)) navigateOrLoad(core, url, address);
  else return false;
  return true;
}

const spelledAs = (href: string): LinkExtras => ({ href });

/**
 * Whether a link with a fragment leads to the page that shows. Under a `browserUrl`, and to an embedded router, the address
 * is that of another page, so only a bare fragment does.
 */
function isJump(core: Core, anchor: Element, url: string): boolean {
  const { history } = core.router;
  if (!ownsWindow(history) || history.entry.routerUrl) return anchor.matches('[href^="#"]');
  return pageUrlOf(core, url) === pageUrlOf(core, history.entry.url);
}

/** False only if no route matches, whatever the guards, redirects and lazy tables may say. It runs none of them. */
function mayMatch({ table, scope }: Core, url: string): boolean {
  let isUnsure = false;
  const giveUp = (): undefined => void (isUnsure = true);
  try {
    const matched = matchUrl(table.routes, scope.parseUrl(url), {
      levelOf: scope.levelOf,
      canMatch: () => true,
      redirectTo: giveUp,
      loadChildren: (match) => table.childrenOf(match.routeConfig) ?? giveUp(),
    });
    return matched !== undefined || isUnsure;
  } catch {
    // The navigation meets the same error, and reports it.
    return true;
  }
}

/** If the URL turns out to have no route, the browser loads it. Only a click leads here, so no loop can arise. */
function navigateOrLoad(core: Core, url: string, address: string): void {
  let isUnmatched = false;
  // The promise tells neither whose URL has failed after a redirect, nor anything under `resolveNavigationPromiseOnError`.
  const { unsubscribe } = core.router.events.subscribe((event) => {
    if (event.type !== 'NavigationError' || core.navigation?.result !== result) return;
    isUnmatched = event.error instanceof RouterError && event.error.code === 'no-match';
    if (isUnmatched) location.assign(address);
  });
  const result = core.router.navigateByUrl(url, spelledAs(url));
  void result.catch((error: unknown) => isUnmatched || logError(error)).then(unsubscribe);
}
