import type { Data } from '../api/route.js';
import type { RouteSnapshot } from '../api/snapshot.js';
import type { RouteInstance } from '../navigation/index.js';
import { EMPTY, own, sameEntries } from '../support/records.js';
import { select, type Store } from '../support/store.js';

/**
 * The value for an input that a view has declared: from the data, else the params, else the parsed or the raw query.
 * Bindings ask by name and never go through the URL's keys, so `?innerHTML=` sets nothing.
 */
export function inputOf({ data, params, query, queryParams }: RouteSnapshot, name: string): unknown {
  const source = [data, params, query, queryParams].find((values) => Object.hasOwn(values, name));
  return source && own(source, name);
}

/** The declared inputs that have a value, as props. The record keeps its identity until one of them changes. */
export function watchProps(route: RouteInstance, declared: readonly string[]): Store<Data> {
  // React and Vue would take these two as orders to themselves.
  const names = declared.filter((name) => name !== 'key' && name !== 'ref');
  let props: Data = EMPTY;
  return select(route.changes, () => {
    const entries = names.map((name) => [name, inputOf(route.snapshot, name)] as const);
    const next = Object.fromEntries(entries.filter(([, value]) => value !== undefined));
    if (!sameEntries(props, next)) props = next;
    return props;
  });
}
