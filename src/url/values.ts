import { routerError } from '../support/errors.js';
import { EMPTY, put } from '../support/records.js';
import type { QueryParams } from './tree.js';

/** Query params as a link gives them. Null and undefined leave a key out; an array repeats it. */
export type QueryInput = Readonly<Record<string, unknown>>;

/** What becomes of the query that is already there. */
export type QueryParamsHandling = 'merge' | 'preserve' | 'replace' | '';

/** The text of a value in a URL. */
export function toText(value: unknown, name: string): string {
  if (typeof value === 'string') return value;
  // A Date's own text drops its milliseconds.
  const text = value instanceof Date ? value.toJSON() : hasOwnText(value) && String(value);
  if (typeof text !== 'string') throw routerError('invalid-value', name);
  return text;
}

function hasOwnText(value: unknown): boolean {
  const { toString } = Object(value) as object;
  return typeof value !== 'function' && typeof toString === 'function' && toString !== Object.prototype.toString;
}

export function combineQuery(
  current: QueryParams,
  given: QueryInput | null | undefined,
  handling: QueryParamsHandling | null | undefined,
): QueryParams {
  if (handling === 'preserve') return current;
  if (handling === 'merge') return given ? toQueryParams({ ...current, ...given }) : current;
  return given ? toQueryParams(given) : EMPTY;
}

/** The query as it will be read back from the URL. */
function toQueryParams(input: QueryInput): QueryParams {
  const params: Record<string, string | string[]> = {};
  for (const [key, value] of Object.entries(input)) {
    const texts = [value ?? []].flat().map((item: unknown) => toText(item ?? String(item), key));
    if (texts.length) put(params, key, texts.length > 1 ? texts : texts[0]!);
  }
  return Object.freeze(params);
}
