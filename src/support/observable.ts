import { hasMethod, type MaybeAsync, type MaybePromise, type ObservableLike, type Subscription } from './async.js';

/** The platform's own Observable takes a signal, and returns no subscription. */
interface AnyObservable<T> {
  subscribe(observer: Parameters<ObservableLike<T>['subscribe']>[0], options?: object): Subscription | undefined;
}

/**
 * The value itself, or a promise of it. An Observable gives its first value and is then unsubscribed, as it is when
 * `owner` aborts; one that completes with no value rejects with `whenEmpty()`.
 */
export function firstValue<T>(
  source: MaybeAsync<T>,
  whenEmpty: () => unknown,
  owner?: { readonly signal: AbortSignal },
): MaybePromise<T> {
  if (hasMethod(source, 'then')) return Promise.resolve(source as PromiseLike<T>);
  const observable = hasMethod(source, 'subscribe') && (observableOf(source) as AnyObservable<T> | undefined);
  if (!observable) return source as T;

  const lifetime = new AbortController();
  const { signal } = lifetime;
  const unsubscribe = (): void => lifetime.abort();
  return new Promise<T>((resolve, reject) => {
    const observer = { next: resolve, error: reject, complete: () => reject(whenEmpty()) };
    const subscription = isPlatformObservable(observable)
      ? observable.subscribe(observer, { signal })
      : observable.subscribe(observer);
    signal.addEventListener('abort', () => subscription?.unsubscribe?.());
    if (owner?.signal.aborted) unsubscribe();
    else owner?.signal.addEventListener('abort', unsubscribe, { signal });
  }).finally(unsubscribe);
}

/** Stores and models have a `subscribe` too. They are data, and would never call an observer as an Observable does. */
function observableOf(source: object): object | undefined {
  // A library uses the symbol if a polyfill had defined it when the library loaded, and else the string.
  const keyed = source as Partial<Record<PropertyKey, () => object>>;
  const interop = keyed[Symbol.observable] ?? keyed['@@observable'];
  if (interop) return interop.call(source);
  return isPlatformObservable(source) || offersOnlySubscribe(source) ? source : undefined;
}

function isPlatformObservable(source: object): boolean {
  const { Observable } = globalThis as { Observable?: new () => object };
  return typeof Observable === 'function' && source instanceof Observable;
}

/** Inherited members count too, so a class with other methods does not pass. */
function offersOnlySubscribe(source: object | null): boolean {
  if (!source || source === Object.prototype) return true;
  const isPlain = Object.getOwnPropertyNames(source).every((key) => key === 'subscribe' || key === 'constructor');
  return isPlain && offersOnlySubscribe(Object.getPrototypeOf(source) as object | null);
}
