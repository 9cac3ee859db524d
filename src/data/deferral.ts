// The promises that views get from deferred resolvers, and the part that a server takes in them.

import type { Router } from '../api/router.js';
import type { MaybePromise } from '../support/async.js';
import { promiseWithStatus } from '../support/promise-status.js';

/** Has a say in the deferred work of a router that answers a request. */
export interface Overseer {
  /** The signal for a resolver, in place of that of its navigation. */
  signalFor(navigation: AbortSignal): AbortSignal;
  /** The promise for the view. */
  promiseFor(result: MaybePromise<unknown>): Promise<unknown>;
}

export const overseers = /* @__PURE__ */ new WeakMap<Router, Overseer>();

/** A server streams these, and refuses any other promise. */
export const deferredPromises = /* @__PURE__ */ new WeakSet<Promise<unknown>>();

export function defer(result: MaybePromise<unknown>, router: Router): Promise<unknown> {
  const promise = overseers.get(router)?.promiseFor(result) ?? promiseWithStatus(result);
  deferredPromises.add(promise);
  return promise;
}
