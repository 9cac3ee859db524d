import { overseers, type Overseer } from '../data/deferral.js';
import type { Core } from '../navigation/index.js';
import type { MaybePromise } from '../support/async.js';
import { promiseWithStatus } from '../support/promise-status.js';
import { reviveError } from './payload.js';
import { publicPartOf } from './public-error.js';

/**
 * The deferred resolvers of one request. Their promises reject with no more than the client will get, so nothing leaks
 * through a view and the two sides render the same. None of them outlasts the router.
 */
export class DeferredWork implements Overseer {
  #isRouterDisposed = false;
  readonly #controllers: AbortController[] = [];
  readonly #rejecters = new Map<Promise<unknown>, (error: unknown) => void>();
  readonly #originals = new Map<unknown, unknown>();

  constructor(core: Core) {
    overseers.set(core.router, this);
    // Only `dispose` takes the views of a page away.
    core.viewChanges.listen(() => core.hasNavigated && !core.root.children.length && this.#end());
  }

  get isRouterDisposed(): boolean {
    return this.#isRouterDisposed;
  }

  signalFor(navigation: AbortSignal): AbortSignal {
    const controller = new AbortController();
    navigation.addEventListener('abort', () => controller.abort());
    this.#controllers.push(controller);
    return controller.signal;
  }

  promiseFor(result: MaybePromise<unknown>): Promise<unknown> {
    if (!(result instanceof Promise)) return promiseWithStatus(result);
    if (this.#rejecters.has(result)) return result;
    let fail!: (error: unknown) => void;
    const promise = promiseWithStatus(
      new Promise((resolve, reject) => {
        fail = (error) => reject(this.#conceal(error));
        result.then(resolve, fail);
      }),
    );
    this.#rejecters.set(promise, fail);
    return promise;
  }

  /** Rejects a promise from `promiseFor`, if it is still pending. */
  giveUp(promise: Promise<unknown>, error: unknown): void {
    this.#rejecters.get(promise)!(error);
  }

  /** The error as it was thrown, for the log. */
  originalOf(error: unknown): unknown {
    return this.#originals.has(error) ? this.#originals.get(error) : error;
  }

  #conceal(error: unknown): Error {
    const shown = reviveError(publicPartOf(error));
    this.#originals.set(shown, this.originalOf(error));
    return shown;
  }

  #end(): void {
    this.#isRouterDisposed = true;
    for (const controller of this.#controllers) controller.abort();
    // A renderer may be waiting for one.
    for (const reject of this.#rejecters.values()) reject(undefined);
  }
}
