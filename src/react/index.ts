export {
  useBreadcrumbs,
  useLeaveGuard,
  useNavigation,
  useParams,
  useParsedQuery,
  useQueryParams,
  useRefresh,
  useRoute,
  useRouteData,
  useRouter,
  useRouterState,
} from './hooks.js';
export { Link, useLink } from './link.js';
export { Outlet } from './outlet.js';
export { RouterProvider } from './provider.js';

export type { LinkOptions } from '../view/link.js';
export type { ErrorViewProps } from '../view/outlet.js';
export type { LinkProps } from './link.js';
