import type { LiveRoute } from '../api/live-route.js';
import type { RouteInstance } from '../navigation/index.js';
import type { Store } from '../support/store.js';
import type { QueryStateOptions } from '../view/query-draft.js';
import { createQueryState, type QueryState, type SetQuery } from '../view/query-state.js';

/** The query as state: a change shows at once, and the URL follows. Subscriptions end with the view. */
export function queryStateOf<Name extends string = string>(
  route: LiveRoute<Name>,
  options?: QueryStateOptions,
): [query: Store<QueryState<Name>>, setQuery: SetQuery<Name>];
export function queryStateOf(route: LiveRoute, options?: QueryStateOptions): unknown {
  const { query, setQuery } = createQueryState(route as RouteInstance, () => options);
  return [query, setQuery];
}
