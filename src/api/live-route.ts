import type { MaybeAsync } from '../support/async.js';
import type { Store } from '../support/store.js';
import type { QueryParams, UrlSegment } from '../url/tree.js';
import type { DataOf, ParamsOf, QueryOf } from './infer/route-types.js';
import type { RegisteredRouter } from './register.js';
import type { GuardResult, RouteTools } from './route.js';
import type { RouterState, RouteSnapshot } from './snapshot.js';

export type LeaveGuard = (nextState: RouterState, tools: RouteTools) => MaybeAsync<GuardResult>;

/**
 * What a view receives. It lasts as long as the view does, through changes of its params. Its stores all change
 * before any of them calls a listener, and their subscriptions end with the view.
 */
export interface LiveRoute<out Name extends string = string> {
  readonly router: RegisteredRouter;
  readonly snapshot: RouteSnapshot<Name>;
  readonly parent: LiveRoute | null;

  readonly params: Store<ParamsOf<Name>>;
  readonly queryParams: Store<QueryParams>;
  /** What `parseQuery` gave. */
  readonly query: Store<QueryOf<Name>>;
  readonly url: Store<readonly UrlSegment[]>;
  readonly fragment: Store<string | null>;
  readonly data: Store<DataOf<Name>>;
  /** False while a `keepAlive` view is hidden. */
  readonly active: Store<boolean>;

  /** Lets the view act as a `canDeactivate` guard of its route. Returns a function that removes the guard. */
  addLeaveGuard(guard: LeaveGuard): () => void;
}
