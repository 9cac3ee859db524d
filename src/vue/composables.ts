// A route's name only picks the types. The values are always those of the view that the component stands in.

import { onScopeDispose, type Ref } from 'vue';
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

export function useRouter(): RegisteredRouter {
  return useLiveRoute('useRouter()').router;
}

/** All that the URL shows. It is new after every navigation. */
export function useRouterState(): Readonly<Ref<RouterState>> {
  const { core } = useLiveRoute('useRouterState()');
  return useStore(select(core.viewChanges, () => core.state));
}

/** The navigation under way, or null. */
export function useNavigation(): Readonly<Ref<Navigation | null>> {
  return useStore(useLiveRoute('useNavigation()').router.currentNavigation);
}

/** The snapshot of the view's route. It is new after every navigation. */
export function useRoute(): Readonly<Ref<RouteSnapshot>>;
export function useRoute<Name extends RouteName>(name: Name): Readonly<Ref<RouteSnapshot<Name>>>;
export function useRoute(): unknown {
  const route = useLiveRoute('useRoute()');
  return useStore(select(route.changes, () => route.snapshot));
}

/** The route's params, inherited ones too, after `parseParams`. */
export function useParams(): Readonly<Ref<ParamsOf<string>>>;
export function useParams<Name extends RouteName>(name: Name): Readonly<Ref<ParamsOf<Name>>>;
export function useParams(): unknown {
  return useStore(useLiveRoute('useParams()').params);
}

/** The query as the URL has it. */
export function useQueryParams(): Readonly<Ref<QueryParams>> {
  return useStore(useLiveRoute('useQueryParams()').queryParams);
}

/** What `parseQuery` gave. */
export function useParsedQuery(): Readonly<Ref<QueryOf<string>>>;
export function useParsedQuery<Name extends RouteName>(name: Name): Readonly<Ref<QueryOf<Name>>>;
export function useParsedQuery(): unknown {
  return useStore(useLiveRoute('useParsedQuery()').query);
}

/** The route's static and resolved data, inherited too. */
export function useRouteData(): Readonly<Ref<DataOf<string>>>;
export function useRouteData<Name extends RouteName>(name: Name): Readonly<Ref<DataOf<Name>>>;
export function useRouteData(): unknown {
  return useStore(useLiveRoute('useRouteData()').data);
}

/** Asks `guard` before the view's route is left. Outside any view, before any route is. */
export function useLeaveGuard(guard: LeaveGuard): void {
  // A function of its own, so that two components can share one guard.
  onScopeDispose(useLiveRoute('useLeaveGuard()').addLeaveGuard((...question) => guard(...question)));
}

/** Whether the view's cached data is being fetched again, and why that has failed. Outside any view, that of the page. */
export function useRefresh(): Readonly<Ref<Refresh>> {
  return useStore(refreshOf(useLiveRoute('useRefresh()')));
}

/** The routes that the page shows, or a named outlet, from the outermost in. */
export function useBreadcrumbs(outlet?: string): Readonly<Ref<readonly Breadcrumb[]>> {
  return useStore(breadcrumbsOf(useLiveRoute('useBreadcrumbs()').router, outlet));
}
