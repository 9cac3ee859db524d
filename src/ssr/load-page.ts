import type { Router } from '../api/router.js';
import { isCatchAll } from '../match/placed-route.js';
import { shownBelow } from '../match/router-state.js';
import { missingRoutesIn, type Snapshot } from '../match/snapshot.js';
import { primaryChain } from '../match/walk.js';
import { coreOf, pageUrlOf, type Core } from '../navigation/index.js';
import { logError, routerError, safely } from '../support/errors.js';
import { DeferredWork } from './deferred-work.js';
import { deferredNameOf } from './inbox.js';
import { checkManifest, preloadLinksOf } from './links.js';
import { idOf, reviveError, VERSION, type Payload, type SentError, type SentRoute } from './payload.js';
import { asStatus, publicPartOf } from './public-error.js';
import type { RequestHistory } from './request-history.js';
import { dataToSend } from './route-data.js';
import { scriptOf, Scripts } from './scripts.js';
import { toSafeText } from './values.js';

/** What a server needs for its response. */
export interface LoadedPage {
  readonly status: number;
  /** Where to redirect, with the base. If it is set, there is nothing to render. */
  readonly location: string | undefined;
  /** For the `<title>`: the page's title, after `formatTitle`. It is plain text, so escape it. */
  readonly title: string | undefined;
  /** The text for `hydrate`. It is safe inside a `<script>` element. */
  readonly data: string;
  /** What failed, as it was thrown, for the server's log. */
  readonly errors: readonly unknown[];
  /**
   * A `<script>` element for each deferred value, as soon as that has settled. Write them after the markup. It never
   * throws, and it ends early if the router is disposed.
   */
  readonly scripts: AsyncIterable<string>;
  /** For the `<head>`: the styles and preload links of the page's lazy routes. Empty without the option `manifest`. */
  readonly links: string;
}

export interface LoadPageOptions {
  /** The `nonce` attribute of each of the page's `scripts` and `links`, for a Content Security Policy. */
  readonly nonce?: string | undefined;
  /** The parsed `.vite/espalier.json`, which `espalier/vite` writes into the client's build. */
  readonly manifest?: object | undefined;
  /** How many milliseconds the deferred values get once the page is there. They are then rejected. Default: 10,000. */
  readonly timeout?: number | undefined;
  /** Is given what a deferred resolver has failed with, as it was thrown. Default: `console.error`. */
  readonly onError?: ((error: unknown) => void) | undefined;
}

/** Starts a request's router and waits for its page. It rejects only if the resolved data cannot be sent. */
export async function loadPage(
  router: Router,
  { nonce, manifest, timeout = 10_000, onError = logError }: LoadPageOptions = {},
): Promise<LoadedPage> {
  if (nonce !== undefined && typeof nonce !== 'string') throw routerError('invalid-option', 'nonce', 'a string');
  if (typeof timeout !== 'number' || !(timeout >= 0))
    throw routerError('invalid-option', 'timeout', 'a number from 0 up');
  if (typeof onError !== 'function') throw routerError('invalid-option', 'onError', 'a function');
  checkManifest(manifest);
  const core = coreOf(router);
  const work = new DeferredWork(core);
  const history: RequestHistory = router.history;
  const address = history.entry.url;

  if (history.isOutsideBase) core.failStart(routerError('no-match', pageUrlOf(core, address)));
  else await settle(core);

  // The router's spelling of a URL may depend on the lazy tables that have just loaded.
  const requested = pageUrlOf(core, address);
  const { url } = history.entry;
  const routes = shownBelow(core.state.root);
  const errors = [core.startFailure, ...routes.map((route) => route.failure)].flatMap((each) =>
    each ? [work.originalOf(each.error)] : [],
  );
  if (core.hasNavigated && pageUrlOf(core, url) !== requested) {
    const location = history.toHref(url);
    return { status: 302, location, title: undefined, data: '', errors, scripts: new Scripts([]), links: '' };
  }

  const payload: Payload = core.hasNavigated
    ? {
        version: VERSION,
        url: pageUrlOf(core, core.state.url),
        missing: missingIds(core, routes),
        routes: routes.map((route) => toSent(core, route)),
      }
    : {
        version: VERSION,
        url: requested,
        routes: [],
        error: conceal(core.startFailure?.error, (error) => core.failStart(error)),
      };
  const error = payload.error ?? payload.routes.find((route) => route.error)?.error;
  const scripts = payload.routes.flatMap(({ id, deferred = {} }, index) =>
    Object.keys(deferred).map((key) =>
      scriptOf(
        core,
        work,
        { name: deferredNameOf(payload.url, id, key), route: routes[index]!, key },
        { nonce, timeout, onError },
      ),
    ),
  );
  return {
    status: error?.status ?? statusOfPage(core.state.root),
    location: undefined,
    title: titleOf(core),
    data: toSafeText(scripts.length ? { ...payload, timeout } : payload),
    errors,
    scripts: new Scripts(scripts),
    links: manifest ? preloadLinksOf(core, manifest, nonce) : '',
  };
}

/** A guard may start a navigation of its own, which outlasts the first. */
async function settle(core: Core): Promise<void> {
  await Promise.allSettled([core.router.start()]);
  while (core.navigation) await Promise.allSettled([core.navigation.result]);
}

function titleOf({ options: { formatTitle }, state }: Core): string | undefined {
  return formatTitle ? safely(() => formatTitle(state.title, state)) : state.title;
}

function toSent(core: Core, route: Snapshot): SentRoute {
  const id = idOf(core, route);
  if (route.failure) return { id, data: {}, error: conceal(route.error, (error) => route.fail(error)) };
  return { id, ...dataToSend(core, route) };
}

/** Has the server's error view show no more than the client's will get: nothing leaks, and the two render the same. */
function conceal(error: unknown, showInstead: (error: Error) => void): SentError {
  const sent = publicPartOf(error);
  showInstead(reviveError(sent));
  return sent;
}

function missingIds(core: Core, shown: readonly Snapshot[]): string[] | undefined {
  const replaced = missingRoutesIn(core.state.root)
    .flatMap((route) => route.pathFromRoot.slice(1))
    .filter((route) => !shown.includes(route));
  return replaced.length ? replaced.map((route) => idOf(core, route)) : undefined;
}

function statusOfPage(root: Snapshot): number {
  if (missingRoutesIn(root).length) return 404;
  const page = primaryChain(root);
  const declared = page.map(({ data }) => asStatus(data.httpStatus, 200)).findLast(Boolean);
  return declared ?? (page.some(isCatchAll) ? 404 : 200);
}
