import type { MaybePromise } from './async.js';

/**
 * A promise that says how it stands, in the fields that React's `use` reads. So a result that is already there shows with
 * no fallback. Its rejection is never unhandled, as the view that would have handled it may not be shown.
 */
export function promiseWithStatus<T>(result: MaybePromise<T>): Promise<T> {
  if (!(result instanceof Promise))
    return Object.assign(Promise.resolve(result), { status: 'fulfilled', value: result });
  // A promise of its own, as the app's may be shared.
  const promise = Object.assign(result.then(), { status: 'pending' });
  promise.then(
    (value) => void Object.assign(promise, { status: 'fulfilled', value }),
    (reason: unknown) => void Object.assign(promise, { status: 'rejected', reason }),
  );
  return promise;
}
