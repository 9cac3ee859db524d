import { isPlainObject, own, put, sameEntries, sameItems } from '../support/records.js';

export function isPlainData(value: unknown): value is Record<string, unknown> {
  return Array.isArray(value) || isPlainObject(value);
}

/** Gives `next`, in which each part that equals the same part of `old` is that old part. Neither is changed. */
export function shareEqualParts(old: unknown, next: unknown, above: readonly unknown[] = []): unknown {
  if (old instanceof Date && next instanceof Date && +old === +next) return old;
  if (old === next || !isPlainData(old) || !isPlainData(next) || Array.isArray(old) !== Array.isArray(next))
    return next;
  // The data has a cycle.
  if (above.includes(next)) return next;

  const path = [...above, next];
  const shared = (Array.isArray(next) ? [...next] : { ...next }) as Record<string, unknown>;
  for (const key of Object.keys(next)) put(shared, key, shareEqualParts(own(old, key), next[key], path));
  if (sameEntries(old, shared) && sameItems(Object.keys(old), Object.keys(shared))) return old;
  return sameEntries(next, shared) ? next : shared;
}

export function isEqual(a: unknown, b: unknown): boolean {
  return Object.is(shareEqualParts(a, b), a);
}
