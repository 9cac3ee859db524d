import type { Router } from '../api/router.js';
import { fullPathOf } from '../match/placed-route.js';
import { shownBelow } from '../match/router-state.js';
import type { Snapshot } from '../match/snapshot.js';
import { primaryChain } from '../match/walk.js';
import { coreOf, type Core } from '../navigation/index.js';
import { routerError, RouterError, type RouterErrorCode } from '../support/errors.js';
import { comparable, idOf, reviveError, VERSION, type Payload, type SentError, type SentRoute } from './payload.js';
import type { RequestHistory } from './request-history.js';
import { encode, toSafeText } from './values.js';

/** What a server needs for its response. */
export interface LoadedPage {
  readonly status: number;
  /** Where to redirect, with the base. If it is set, there is nothing to render. */
  readonly location: string | undefined;
  /** The text for `hydrate`. It is safe inside a `<script>` element. */
  readonly data: string;
  /** What failed, as it was thrown, for the server's log. */
  readonly errors: readonly unknown[];
}

const STATUS_OF_CODE: Partial<Record<RouterErrorCode, number>> = {
  'invalid-query': 400,
  refused: 403,
  'no-match': 404,
  'url-limit': 414,
};

/** Starts a request's router and waits for its page. It rejects only if the resolved data cannot be sent. */
export async function loadPage(router: Router): Promise<LoadedPage> {
  const core = coreOf(router);
  const history: RequestHistory = router.history;
  const requested = comparable(core, history.entry.url);

  if (history.isOutsideBase) core.failStart(routerError('no-match', requested));
  else await settle(core);

  const { url } = history.entry;
  const routes = shownBelow(core.state.root);
  const errors = [core.startFailure, ...routes.map((route) => route.failure)].flatMap((each) =>
    each ? [each.error] : [],
  );
  if (core.hasNavigated && comparable(core, url) !== requested) {
    return { status: 302, location: history.toHref(url), data: '', errors };
  }

  const payload: Payload = core.hasNavigated
    ? { version: VERSION, url: comparable(core, core.state.url), routes: routes.map((route) => toSent(core, route)) }
    : {
        version: VERSION,
        url: requested,
        routes: [],
        error: conceal(core.startFailure?.error, (error) => core.failStart(error)),
      };
  const error = payload.error ?? payload.routes.find((route) => route.error)?.error;
  return {
    status: error?.status ?? statusOfPage(core.state.root),
    location: undefined,
    data: toSafeText(payload),
    errors,
  };
}

/** A guard may start a navigation of its own, which outlasts the first. */
async function settle(core: Core): Promise<void> {
  await Promise.allSettled([core.router.start()]);
  while (core.navigation) await Promise.allSettled([core.navigation.result]);
}

function toSent(core: Core, route: Snapshot): SentRoute {
  const id = idOf(core, route);
  if (route.failure) return { id, data: {}, error: conceal(route.error, (error) => route.fail(error)) };
  if (!route.resolved) return { id, data: {} };
  const data = encode(route.resolved.data, (place, kind) => {
    throw routerError('unsendable-data', place, fullPathOf(route), kind);
  });
  return { id, data, title: route.resolved.title };
}

/** Has the server's error view show no more than the client's will get: nothing leaks, and the two render the same. */
function conceal(error: unknown, showInstead: (error: Error) => void): SentError {
  const sent = publicPartOf(error);
  showInstead(reviveError(sent));
  return sent;
}

/** The message of a client error is meant for the visitor. That of any other may hold a secret. */
function publicPartOf(error: unknown): SentError {
  const code = error instanceof RouterError ? error.code : undefined;
  const { status: own, message } = Object(error) as { status?: unknown; message?: unknown };
  const status = (code ? STATUS_OF_CODE[code] : asStatus(own, 400)) ?? 500;
  const isPublic = status < 500 && typeof message === 'string';
  return { status, message: isPublic ? message : 'This page could not be loaded.', ...(code && { code }) };
}

function statusOfPage(root: Snapshot): number {
  const page = primaryChain(root);
  const declared = page.map(({ data }) => asStatus(data.httpStatus, 200)).findLast(Boolean);
  return declared ?? (page.some(({ routeConfig }) => /^\/?\*\*$/.test(routeConfig?.path ?? '')) ? 404 : 200);
}

function asStatus(value: unknown, lowest: number): number | undefined {
  return typeof value === 'number' && Number.isInteger(value) && value >= lowest && value < 600 ? value : undefined;
}
