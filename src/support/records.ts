// Keys come from URLs, so `__proto__` and `toString` must behave like any other key.

export const EMPTY: Readonly<Record<string, never>> = /* @__PURE__ */ Object.freeze({});
/** Not frozen, which would slow every loop that meets it. So it must never reach an app. */
export const NONE: readonly never[] = [];

export function own<T>(record: Readonly<Record<string, T>>, key: string): T | undefined {
  return Object.hasOwn(record, key) ? record[key] : undefined;
}

export function put<T>(record: Record<string, T>, key: string, value: T): void {
  if (key === '__proto__') {
    Object.defineProperty(record, key, { value, enumerable: true, writable: true, configurable: true });
  } else {
    record[key] = value;
  }
}

export function isEmpty(record: object): boolean {
  for (const _ in record) return false;
  return true;
}

/** `{ ...base, ...overrides }`, frozen. Shares `base` when there is nothing to add. */
export function extend<T>(
  base: Readonly<Record<string, T>>,
  overrides: Readonly<Record<string, T>> | undefined,
): Readonly<Record<string, T>> {
  if (!overrides || overrides === EMPTY) return base;
  // Engines copy one object many times faster than they merge two.
  return Object.freeze(base === EMPTY ? { ...overrides } : { ...base, ...overrides });
}

export function sameItems<T>(a: readonly T[], b: readonly T[], same: (a: T, b: T) => boolean = Object.is): boolean {
  return a.length === b.length && a.every((item, index) => same(item, b[index]!));
}

type Values = Readonly<Record<string, unknown>>;
type Comparison = (a: unknown, b: unknown) => boolean;

export function containsEntries(whole: Values, part: Values, same: Comparison = Object.is): boolean {
  for (const key in part) {
    if (!Object.hasOwn(whole, key) || !same(whole[key], part[key])) return false;
  }
  return true;
}

export function sameEntries(a: Values, b: Values, same?: Comparison): boolean {
  return a === b || (containsEntries(a, b, same) && Object.keys(a).length === Object.keys(b).length);
}

export function isPlainObject(value: unknown): value is Record<string, unknown> {
  return Boolean(value) && Object.getPrototypeOf(value) === Object.prototype;
}
