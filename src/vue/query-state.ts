import { onScopeDispose, toRef, type Ref } from 'vue';
import type { RouteName } from '../api/infer/route-types.js';
import type { Data } from '../api/route.js';
import type { QueryStateOptions } from '../view/query-draft.js';
import { createQueryState, type QueryState, type SetQuery } from '../view/query-state.js';
import { useLiveRoute, useStore } from './context.js';

type Writable<Query> = { -readonly [Key in keyof Query]: Query[Key] };
type Pair<Name> = [query: Readonly<Ref<Writable<QueryState<Name>>>>, setQuery: SetQuery<Name>];

/**
 * The query as state: a change shows at once, and the URL follows. To assign to a key is to call `setQuery`, so
 * `v-model="query.q"` works. `name` only picks the types.
 */
export function useQueryState(options?: QueryStateOptions): Pair<string>;
export function useQueryState(name: undefined, options?: QueryStateOptions): Pair<string>;
export function useQueryState<Name extends RouteName>(name: Name, options?: QueryStateOptions): Pair<Name>;
export function useQueryState(first?: string | QueryStateOptions, second?: QueryStateOptions): unknown {
  const options = typeof first === 'object' ? first : second;
  const { query, setQuery, release } = createQueryState(useLiveRoute('useQueryState()'), () => options);
  onScopeDispose(release, true);

  function set(_: Data, key: string | symbol, value?: unknown): boolean {
    setQuery({ [key]: value });
    return true;
  }

  const state = useStore(query);
  let source: Data | undefined;
  let model: Data;
  const readModel = (): Data => {
    // A copy, as a proxy may not accept a write to a frozen object.
    if (source !== state.value) model = new Proxy({ ...(source = state.value) }, { set, deleteProperty: set });
    return model;
  };
  return [toRef(readModel), setQuery];
}
