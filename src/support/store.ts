import type { Subscription } from './async.js';
import { safely } from './errors.js';

declare global {
  interface SymbolConstructor {
    // The same declaration as RxJS makes, so that its `from()` accepts a Subscribable.
    readonly observable: symbol;
  }
}

export type Listener<T> = ((value: T) => void) | { next?(value: T): void };

/** A stream of values. RxJS's `from()` accepts it. */
export interface Subscribable<T> {
  subscribe(listener: Listener<T>): Subscription;
  [Symbol.observable](): Subscribable<T>;
}

/** A value that changes. `subscribe` calls its listener at once, and again after each change. */
export interface Store<T> extends Subscribable<T> {
  readonly value: T;
}

/** The side of an emitter that may only be listened to. */
export interface Changes {
  /** Returns a function that removes the listener. */
  listen(listener: () => void): () => void;
}

export class Emitter<T = void> {
  #listeners: Set<(value: T) => void> | undefined;

  get observed(): boolean {
    return Boolean(this.#listeners?.size);
  }

  listen(listener: (value: T) => void): () => void {
    const registration = (value: T): void => listener(value);
    (this.#listeners ??= new Set()).add(registration);
    return () => void this.#listeners?.delete(registration);
  }

  emit(value: T): void {
    if (!this.#listeners?.size) return;
    // A copy, so that a listener added on the way waits for the next value.
    for (const listener of Array.from(this.#listeners)) {
      if (this.#listeners?.has(listener)) safely(listener, value);
    }
  }

  clear(): void {
    this.#listeners = undefined;
  }
}

export function subscribable<T>(listen: (listener: (value: T) => void) => () => void): Subscribable<T> {
  const source = {
    subscribe: (listener: Listener<T>): Subscription => ({
      unsubscribe: listen(typeof listener === 'function' ? listener : (value) => listener.next?.(value)),
    }),
    // RxJS looks for the symbol if a polyfill had defined it when RxJS loaded, and else for the string.
    '@@observable': (): unknown => source,
    [Symbol.observable ?? '@@observable']: (): unknown => source,
  };
  return source as unknown as Subscribable<T>;
}

/** A store that asks `read` for its value, and tells its listeners when `changes` fires and the value is another. */
export function select<T>(changes: Changes, read: () => T): Store<T> {
  const source = subscribable<T>((listener) => {
    let last = read();
    const stop = changes.listen(() => {
      const value = read();
      if (!Object.is(value, last)) safely(listener, (last = value));
    });
    safely(listener, last);
    return stop;
  });
  return Object.defineProperty(source, 'value', { get: read }) as Store<T>;
}
