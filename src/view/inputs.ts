import type { RouteSnapshot } from '../match/snapshot.js';
import { own } from '../support/records.js';

/**
 * The value for an input that a view has declared: from the data, else the params, else the parsed or the raw query.
 * Bindings ask by name and never go through the URL's keys, so `?innerHTML=` sets nothing.
 */
export function inputOf({ data, params, query, queryParams }: RouteSnapshot, name: string): unknown {
  const source = [data, params, query, queryParams].find((values) => Object.hasOwn(values, name));
  return source && own(source, name);
}
