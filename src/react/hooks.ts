// A route's name only picks the types. The values are always those of the view that the component stands in.

import { useInsertionEffect, useMemo, useRef } from 'react';
import type { DataOf, ParamsOf, QueryOf, RouteName } from '../api/infer/route-types.js';
import type { LeaveGuard } from '../api/live-route.js';
import type { RegisteredRouter } from '../api/register.js';
import type { Navigation } from '../api/router.js';
import type { RouterState, RouteSnapshot } from '../api/snapshot.js';
import { refreshOf, type Refresh } from '../data/refresh.js';
import { select } from '../support/store.js';
import type { QueryParams } from '../url/tree.js';
import { breadcrumbsOf, type Breadcrumb } from '../view/breadcrumbs.js';
import { useLiveRoute, useStore } from './context.js';

/** The router. It never makes a component render. */
export function useRouter(): RegisteredRouter {
  return useLiveRoute('useRouter()').router;
}

/** All that the URL shows. It is new after every navigation. */
export function useRouterState(): RouterState {
  const { core } = useLiveRoute('useRouterState()');
  return useStore(useMemo(() => select(core.viewChanges, () => core.state), [core]));
}

/** The navigation under way, or null. */
export function useNavigation(): Navigation | null {
  return useStore(useLiveRoute('useNavigation()').router.currentNavigation, () => null);
}

/** The snapshot of the view's route. It is new after every navigation. */
export function useRoute(): RouteSnapshot;
export function useRoute<Name extends RouteName>(name: Name): RouteSnapshot<Name>;
export function useRoute(): unknown {
  const route = useLiveRoute('useRoute()');
  return useStore(useMemo(() => select(route.changes, () => route.snapshot), [route]));
}

/** The route's params, inherited ones too, after `parseParams`. */
export function useParams(): ParamsOf<string>;
export function useParams<Name extends RouteName>(name: Name): ParamsOf<Name>;
export function useParams(): unknown {
  return useStore(useLiveRoute('useParams()').params);
}

/** The query as the URL has it. */
export function useQueryParams(): QueryParams {
  return useStore(useLiveRoute('useQueryParams()').queryParams);
}

/** What `parseQuery` gave. */
export function useParsedQuery(): QueryOf<string>;
export function useParsedQuery<Name extends RouteName>(name: Name): QueryOf<Name>;
export function useParsedQuery(): unknown {
  return useStore(useLiveRoute('useParsedQuery()').query);
}

/** The route's static and resolved data, inherited too. */
export function useRouteData(): DataOf<string>;
export function useRouteData<Name extends RouteName>(name: Name): DataOf<Name>;
export function useRouteData(): unknown {
  return useStore(useLiveRoute('useRouteData()').data);
}

/** Asks `guard` before the view's route is left. Outside any view, before any route is. */
export function useLeaveGuard(guard: LeaveGuard): void {
  const route = useLiveRoute('useLeaveGuard()');
  const latest = useRef(guard);
  // React ends other effects while a view is hidden, and one behind a pending view must still be asked.
  useInsertionEffect(() => void (latest.current = guard));
  useInsertionEffect(() => route.addLeaveGuard((...question) => latest.current(...question)), [route]);
}

/** Whether the view's cached data is being fetched again, and why that has failed. Outside any view, that of the page. */
export function useRefresh(): Refresh {
  const route = useLiveRoute('useRefresh()');
  return useStore(useMemo(() => refreshOf(route), [route]));
}

/** The routes that the page shows, or a named outlet, from the outermost in. */
export function useBreadcrumbs(outlet?: string): readonly Breadcrumb[] {
  const { router } = useLiveRoute('useBreadcrumbs()');
  return useStore(useMemo(() => breadcrumbsOf(router, outlet), [router, outlet]));
}
