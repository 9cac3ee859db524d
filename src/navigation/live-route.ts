import type { Data, GuardResult, RouteTools } from '../match/route.js';
import type { RouterState } from '../match/router-state.js';
import type { RouteSnapshot, Snapshot } from '../match/snapshot.js';
import type { MaybeAsync } from '../support/async.js';
import { NONE } from '../support/records.js';
import { Emitter, select, type Store } from '../support/store.js';
import type { RegisteredRouter } from '../types/register.js';
import type { DataOf, ParamsOf, QueryOf } from '../types/route-types.js';
import type { Params, QueryParams, UrlSegment } from '../url/tree.js';
import type { Core } from './core.js';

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

type Watched = 'params' | 'queryParams' | 'query' | 'url' | 'fragment' | 'data';

/** The side of a live route that the router and the bindings use. */
export class Live implements LiveRoute {
  readonly core: Core;
  readonly parent: Live | null;
  readonly changes = new Emitter();
  snapshot: Snapshot;
  isActive = true;
  children: readonly Live[] = NONE;
  /** Hidden children: each is `keepAlive`, or holds a view that is. */
  kept: readonly Live[] = NONE;
  /** The pending component that covers a child, by the child's outlet. */
  pending: Map<string, unknown> | undefined;
  /** The binding's instance of the component, which `canDeactivate` is given. */
  view: unknown = null;
  /** Set by the binding: the top-level elements of the route's view or error view, for the browser plug-ins. */
  elements: (() => readonly Element[]) | undefined;
  leaveGuards: Set<LeaveGuard> | undefined;
  #stores: Partial<Record<Watched | 'active', Store<unknown>>> | undefined;

  constructor(core: Core, snapshot: Snapshot, parent: Live | null) {
    this.core = core;
    this.snapshot = snapshot;
    this.parent = parent;
  }

  get router(): RegisteredRouter {
    return this.core.router;
  }
  get params(): Store<Params> {
    return this.#watch('params');
  }
  get queryParams(): Store<QueryParams> {
    return this.#watch('queryParams');
  }
  get query(): Store<Data> {
    return this.#watch('query');
  }
  get url(): Store<readonly UrlSegment[]> {
    return this.#watch('url');
  }
  get fragment(): Store<string | null> {
    return this.#watch('fragment');
  }
  get data(): Store<Data> {
    return this.#watch('data');
  }
  get active(): Store<boolean> {
    return this.#store('active', () => this.isActive);
  }

  addLeaveGuard(guard: LeaveGuard): () => void {
    (this.leaveGuards ??= new Set()).add(guard);
    return () => void this.leaveGuards!.delete(guard);
  }

  childIn(outlet: string): Live | undefined {
    for (const child of this.children) if (child.snapshot.outlet === outlet) return child;
    return undefined;
  }

  #watch<Key extends Watched>(key: Key): Store<Snapshot[Key]> {
    return this.#store(key, () => this.snapshot[key]);
  }

  #store<T>(key: Watched | 'active', read: () => T): Store<T> {
    return ((this.#stores ??= {})[key] ??= select(this.changes, read)) as Store<T>;
  }
}
