import { useInsertionEffect, useMemo, useRef } from 'react';
import type { RouteName } from '../api/infer/route-types.js';
import type { QueryStateOptions } from '../view/query-draft.js';
import { createQueryState, type QueryState, type SetQuery } from '../view/query-state.js';
import { useLiveRoute, useStore } from './context.js';

type Pair<Name> = [query: QueryState<Name>, setQuery: SetQuery<Name>];

/** The query as state: a change shows at once, and the URL follows. `name` only picks the types. */
export function useQueryState(options?: QueryStateOptions): Pair<string>;
export function useQueryState(name: undefined, options?: QueryStateOptions): Pair<string>;
export function useQueryState<Name extends RouteName>(name: Name, options?: QueryStateOptions): Pair<Name>;
export function useQueryState(first?: string | QueryStateOptions, second?: QueryStateOptions): unknown {
  const route = useLiveRoute('useQueryState()');
  const options = typeof first === 'object' ? first : second;
  const latest = useRef(options);
  const { query, setQuery, release } = useMemo(() => createQueryState(route, () => latest.current), [route]);
  useInsertionEffect(() => void (latest.current = options));
  // React also ends other effects under StrictMode, and while a view is suspended or behind a pending view.
  useInsertionEffect(() => release, [release]);
  return [useStore(query), setQuery];
}
