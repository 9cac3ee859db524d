import { createContext, useCallback, useContext, useSyncExternalStore } from 'react';
import type { RouteInstance } from '../navigation/index.js';
import { routerError } from '../support/errors.js';
import type { Store } from '../support/store.js';

/** The route of the view that a component stands in. It never changes, so it makes nothing render. */
export const RouteContext = /* @__PURE__ */ createContext<RouteInstance | null>(null);

/**
 * Whose children an outlet shows: nobody's in a pending or an error view. React cuts a hidden view's subscriptions, so
 * this is another object when the view hides or shows, and the outlets in it catch up in the same render.
 */
export const HostContext = /* @__PURE__ */ createContext<{ readonly route: RouteInstance } | null>(null);

export function useLiveRoute(user: string): RouteInstance {
  const route = useContext(RouteContext);
  if (!route) throw routerError('no-router', user);
  return route;
}

export function useStore<T>(store: Store<T>, readOnServer?: () => T): T {
  const subscribe = useCallback((onChange: () => void) => store.subscribe(onChange).unsubscribe, [store]);
  const read = useCallback(() => store.value, [store]);
  return useSyncExternalStore(subscribe, read, readOnServer ?? read);
}
