import type { Router } from '../api/router.js';
import { ownsWindow } from '../history/history.js';
import { matchUrl } from '../match/match-url.js';
import { coreOf, yieldToBrowser, type Core, type LinkExtras } from '../navigation/index.js';
import { readAddress } from '../support/address.js';
import { logError, RouterError } from '../support/errors.js';
import { sameUnescaped } from '../url/encoding.js';
import { isForRouter, opensHere } from './click.js';
import { followSkipLink } from './skip-link.js';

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
    const address = anchor && addressOf(anchor);
    if (!address || !opensHere(click, anchor) || accepts?.(click.composedPath()) === false) return;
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
  const page = withoutFragment(location.href);
  const isInPage = address.startsWith(`${page}#`);
  const isHashHistory = history.toHref('/').includes('#');

  if (url === null) return isInPage && isHashHistory && followSkipLink(core, address.slice(page.length));
  // The browser scrolls and moves the focus for such a link, and the router then hears of it through the history.
  if (isInPage && !isHashHistory && isJump(router, anchor)) return false;

  // No server is asked for a URL that stands after the "#".
  if (isHashHistory) router.navigateByUrl(url, spelledAs(url)).catch(logError);
  else if (mayMatch(core, url)) navigateOrLoad(core, url, address);
  else return false;
  return true;
}

const withoutFragment = (url: string): string => url.split('#')[0]!;
const spelledAs = (href: string): LinkExtras => ({ href });

/** To an embedded router the page's address is a URL like any other, so only a bare fragment is a jump. */
function isJump({ history }: Router, anchor: Element): boolean {
  if (!ownsWindow(history)) return anchor.matches('[href^="#"]');
  const { url, routerUrl } = history.entry;
  // Near the browser's limit on writes, the address may still be that of an earlier page.
  const address = history.fromHref(location.href) ?? '';
  return !routerUrl && sameUnescaped(withoutFragment(url), withoutFragment(address));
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
