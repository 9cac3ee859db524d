import type { Data } from '../api/route.js';
import { own } from '../support/records.js';
import type { QueryParams } from '../url/tree.js';
import { toText } from '../url/values.js';

/**
 * Stands in for a route's parser: it reads each text as a value of the same kind as the one that the test has given for
 * its key. `defaults` are for the keys that the URL does not have.
 */
export function parserLike(examples: Data, defaults: Data = {}): (raw: QueryParams) => Data {
  // A URL has no way to write these.
  const unwritten = Object.entries(examples).filter(([, value]) => value === null || isEmptyList(value));
  return (raw) => ({
    ...defaults,
    ...Object.fromEntries(unwritten),
    ...Object.fromEntries(Object.entries(raw).map(([key, text]) => [key, readLike(own(examples, key), text, key)])),
  });
}

function isEmptyList(value: unknown): boolean {
  return Array.isArray(value) && !value.length;
}

function readLike(example: unknown, text: QueryParams[string], key: string): unknown {
  if (example === undefined || example === null) return text;
  if (Array.isArray(example)) {
    // A rest param has its list as one text.
    if (example.length && text === example.join('/')) return example;
    return [text].flat().map((item) => readLike(example[0], item, key));
  }
  if (typeof text !== 'string') return text;
  if (text === toText(example, key)) return example;
  if (typeof example === 'number') return Number(text);
  if (typeof example === 'bigint') return BigInt(text);
  if (typeof example === 'boolean') return text === 'true';
  return example instanceof Date ? new Date(text) : text;
}
