// Most navigations have nothing to wait for, so these helpers make a promise only when they are given one.

export type MaybePromise<T> = T | Promise<T>;

export interface Subscription {
  unsubscribe(): void;
}

/** As much of an Observable as the router needs. */
export interface ObservableLike<T> {
  subscribe(observer: { next(value: T): void; error(error: unknown): void; complete(): void }): Subscription;
}

/** What a guard, resolver, redirect function or loader may return. */
export type MaybeAsync<T> = T | PromiseLike<T> | ObservableLike<T>;

export function after<T, R>(value: MaybePromise<T>, next: (value: T) => MaybePromise<R>): MaybePromise<R> {
  return value instanceof Promise ? value.then(next) : next(value);
}

export function all<T>(values: MaybePromise<T>[]): MaybePromise<T[]> {
  return values.some((value) => value instanceof Promise) ? Promise.all(values) : (values as T[]);
}

/** Runs `work`, and hands what it throws or rejects with to `recover`. */
export function attempt<T>(work: () => MaybePromise<T>, recover: (error: unknown) => T): MaybePromise<T> {
  try {
    const result = work();
    return result instanceof Promise ? result.catch(recover) : result;
  } catch (error) {
    return recover(error);
  }
}

export function hasMethod<Name extends string>(
  value: unknown,
  name: Name,
): value is Record<Name, (...args: never[]) => unknown> {
  return typeof (value as Partial<Record<Name, unknown>> | null | undefined)?.[name] === 'function';
}

/** For a rejection that somebody else deals with. */
export function ignore(): void {}

/** Keeps a rejection that somebody else deals with from counting as unhandled. */
export function handled<T>(promise: Promise<T>): Promise<T> {
  promise.catch(ignore);
  return promise;
}

/** What a resolver returns to put a promise into the data as it is, without the navigation waiting for it. */
export class Unawaited<T> {
  readonly promise: Promise<T>;
  /** Only for the compiler, which would otherwise take any data that has a `promise` for this. */
  declare readonly '~unawaited': true;

  constructor(promise: Promise<T>) {
    this.promise = promise;
  }
}

/** A promise that is already in the data must not be waited for either. */
export function boxed(value: unknown): unknown {
  return value instanceof Promise ? new Unawaited(value) : value;
}

export function unboxed(value: unknown): unknown {
  return value instanceof Unawaited ? value.promise : value;
}
