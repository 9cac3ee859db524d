import type { ParamMap, Params, QueryParams, UrlSegment } from '../url/tree.js';
import type { DataOf, ParamsOf, QueryOf } from './infer/route-types.js';
import type { Route } from './route.js';

export type ParamsInheritanceStrategy = 'always' | 'emptyOnly';

/** One matched route at one moment. It never changes once its navigation has ended. */
export interface RouteSnapshot<out Name extends string = string> {
  /** The route as it stands in the table. Null on the root. */
  readonly routeConfig: Route | null;
  readonly outlet: string;
  /** The segments that this route took. */
  readonly url: readonly UrlSegment[];
  /** Path and matrix params, inherited ones too, after `parseParams`. */
  readonly params: ParamsOf<Name>;
  /** The same params as the URL has them. */
  readonly paramMap: ParamMap;
  readonly queryParams: QueryParams;
  readonly queryParamMap: ParamMap;
  /** What `parseQuery` gave, here and on the routes above. */
  readonly query: QueryOf<Name>;
  readonly fragment: string | null;
  /** Static and resolved data, inherited too. */
  readonly data: DataOf<Name>;
  readonly title: string | undefined;
  /** What the route shows: its component, its loaded one, or after a failure its error view. */
  readonly component: unknown;
  /** Why the route shows its error view. Undefined if it does not. */
  readonly error: unknown;
  readonly root: RouteSnapshot;
  readonly parent: RouteSnapshot | null;
  readonly firstChild: RouteSnapshot | null;
  readonly children: readonly RouteSnapshot[];
  readonly pathFromRoot: readonly RouteSnapshot[];
}

/** All that one URL shows. */
export interface RouterState {
  /** The URL after redirects. */
  readonly url: string;
  readonly root: RouteSnapshot;
  /** The params of every outlet. Where two share a name, the primary outlet's wins, and in it the deepest route's. */
  readonly params: Params;
  /** The title of the deepest route in the primary outlet that has one. */
  readonly title: string | undefined;
}
