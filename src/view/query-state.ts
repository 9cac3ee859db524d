import type { QueryOf } from '../api/infer/route-types.js';
import type { Data } from '../api/route.js';
import type { Snapshot } from '../match/snapshot.js';
import { flatten } from '../match/walk.js';
import type { Core, RouteInstance } from '../navigation/index.js';
import { EMPTY, own, put, sameEntries, sameItems } from '../support/records.js';
import { Emitter, select, type Changes, type Store } from '../support/store.js';
import type { QueryParams } from '../url/tree.js';
import { combineQuery, type QueryInput } from '../url/values.js';
import { QueryDraft, type Author, type QueryStateOptions } from './query-draft.js';
import { parseQueryAhead } from './query-parse.js';

/** What the named route's parsers give, or the query as the URL has it if there are none. */
export type QueryState<Name = string> = [keyof QueryOf<Name>] extends [never] ? QueryParams : QueryOf<Name>;

type QueryChanges<Name> = [keyof QueryOf<Name>] extends [never] ? QueryInput : Changed<QueryOf<Name>>;
type Changed<Query> = { readonly [Key in keyof Query]?: Given<Query[Key]> | null | undefined };
type Given<Value> = Value extends (infer Item)[] ? readonly Item[] : Value;

/** Merges `changes` into the query. Null and undefined remove a key. */
export type SetQuery<Name = string> = (
  changes: QueryChanges<Name> | ((query: QueryState<Name>) => QueryChanges<Name>),
  options?: QueryStateOptions,
) => void;

interface QueryHandle {
  readonly query: Store<Data>;
  readonly setQuery: SetQuery;
  /** To be called when the component is gone. */
  readonly release: () => void;
}

const drafts = /* @__PURE__ */ new WeakMap<Core, QueryDraft>();
/** One emitter for each route, so that a view's subscriptions go with the view. */
const draftChanges = /* @__PURE__ */ new WeakMap<RouteInstance, Emitter>();

/** All that `useQueryState` does, for a component that stands in the view of `route`. */
export function createQueryState(route: RouteInstance, readOptions: () => QueryStateOptions | undefined): QueryHandle {
  const draft = draftOf(route.core);
  const author: Author = { route };
  let last: Data = EMPTY;
  let lastSources: readonly unknown[] = [];

  function read(): Data {
    const { snapshot, isActive } = route;
    // A hidden view keeps the query that it was left with.
    const { values, typed } = isActive ? draft : { values: EMPTY, typed: EMPTY };
    const sources = [snapshot.query, snapshot.queryParams, values];
    if (!sameItems(sources, lastSources)) {
      lastSources = sources;
      last = shareUnchanged(last, queryWith(snapshot, values, typed));
    }
    return last;
  }

  return {
    query: select(changesOf(route), read),
    setQuery(changes, options) {
      // A callback may outlive its view, and must not change the page that came after.
      if (!route.isActive) return;
      draft.catchUp();
      const defaults = readOptions();
      draft.set(author, typeof changes === 'function' ? changedBy(changes, read()) : changes, {
        push: options?.push ?? defaults?.push,
        debounce: options?.debounce ?? defaults?.debounce,
      });
    },
    // A framework takes no updates while it removes a component.
    release: () => queueMicrotask(() => draft.withdraw(author)),
  };
}

function draftOf(core: Core): QueryDraft {
  const tellViews = (): void => flatten(core.root).forEach((route) => draftChanges.get(route)?.emit());
  if (!drafts.has(core)) drafts.set(core, new QueryDraft(core, tellViews));
  return drafts.get(core)!;
}

function changesOf(route: RouteInstance): Changes {
  if (!draftChanges.has(route)) draftChanges.set(route, new Emitter());
  return {
    listen(listener) {
      const stops = [route.changes.listen(listener), draftChanges.get(route)!.listen(listener)];
      return () => stops.forEach((stop) => stop());
    },
  };
}

/** The query that the route will have once `values` are in the URL, but with what is being typed left as it is. */
function queryWith({ pathFromRoot, query, queryParams }: Snapshot, values: QueryInput, typed: QueryInput): Data {
  const isParsed = pathFromRoot.some(({ routeConfig }) => routeConfig?.parseQuery);
  if (values === EMPTY) return isParsed ? query : queryParams;
  const raw = combineQuery(queryParams, values, 'merge');
  const next: Record<string, unknown> = {
    ...(isParsed ? (parseQueryAhead(pathFromRoot, raw) ?? { ...query, ...values }) : raw),
  };
  for (const [key, text] of Object.entries(typed)) {
    const value = own(next, key);
    // A field shows 2 as it shows "2", so there the parsed value can stand.
    if (typeof value === 'object' || String(value ?? '') !== String(text)) put(next, key, text);
  }
  return next;
}

/** Keeps the identity of the query, and of each list in it, for as long as it is equal. */
function shareUnchanged(old: Data, next: Data): Data {
  const entries = Object.entries(next).map(([key, value]) => {
    const known = own(old, key);
    return [key, Array.isArray(known) && Array.isArray(value) && sameItems(known, value) ? known : value] as const;
  });
  const shared = Object.freeze(Object.fromEntries(entries));
  return sameEntries(old, shared) ? old : shared;
}

/** Leaves out what the function only hands back, so that `{ ...query, page }` does not write every default. */
function changedBy(update: (query: Data) => QueryInput, query: Data): QueryInput {
  const isChange = ([key, value]: [string, unknown]): boolean => !Object.hasOwn(query, key) || query[key] !== value;
  return Object.fromEntries(Object.entries(update(query)).filter(isChange));
}
