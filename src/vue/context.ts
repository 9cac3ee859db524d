import { inject, onScopeDispose, shallowRef, ssrContextKey, toRef, type InjectionKey, type Ref } from 'vue';
import type { RouteInstance } from '../navigation/index.js';
import { routerError } from '../support/errors.js';
import type { Store } from '../support/store.js';

/** The route of the view that a component stands in. */
export const ROUTE: InjectionKey<RouteInstance> = /* @__PURE__ */ Symbol('espalier route');
/** Whose children an outlet shows: nobody's in a pending or an error view. */
export const HOST: InjectionKey<() => RouteInstance | undefined> = /* @__PURE__ */ Symbol('espalier host');

export function useLiveRoute(user: string): RouteInstance {
  const route = inject(ROUTE, null);
  if (!route) throw routerError('no-router', user);
  return route;
}

export function useIsServer(): boolean {
  return inject(ssrContextKey, null) !== null;
}

/** It reads through to the store, so even a sync watcher never sees new params beside an old query. */
export function useStore<T>(store: Store<T>): Readonly<Ref<T>> {
  const changes = shallowRef(0);
  let count = 0;
  onScopeDispose(store.subscribe(() => (changes.value = ++count)).unsubscribe, true);
  return toRef(() => {
    void changes.value;
    return store.value;
  });
}
