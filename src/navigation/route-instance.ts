import type { LeaveGuard, LiveRoute } from '../api/live-route.js';
import type { RegisteredRouter } from '../api/register.js';
import type { Data } from '../api/route.js';
import type { Snapshot } from '../match/snapshot.js';
import { NONE } from '../support/records.js';
import { Emitter, select, type Store } from '../support/store.js';
import type { Params, QueryParams, UrlSegment } from '../url/tree.js';
import type { Core } from './core.js';

type Watched = 'params' | 'queryParams' | 'query' | 'url' | 'fragment' | 'data';

/** The side of a live route that the router and the bindings use. */
export class RouteInstance implements LiveRoute {
  readonly core: Core;
  readonly parent: RouteInstance | null;
  readonly changes = new Emitter();
  snapshot: Snapshot;
  isActive = true;
  children: readonly RouteInstance[] = NONE;
  /** Hidden children: each is `keepAlive`, or holds a view that is. */
  kept: readonly RouteInstance[] = NONE;
  /** The pending component that covers a child, by the child's outlet. */
  pending: Map<string, unknown> | undefined;
  /** The binding's instance of the component, which `canDeactivate` is given. */
  view: unknown = null;
  /** Set by the binding: the top-level elements of the route's view or error view, for the browser plug-ins. */
  elements: (() => readonly Element[]) | undefined;
  leaveGuards: Set<LeaveGuard> | undefined;
  #stores: Partial<Record<Watched | 'active', Store<unknown>>> | undefined;

  constructor(core: Core, snapshot: Snapshot, parent: RouteInstance | null) {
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

  childIn(outlet: string): RouteInstance | undefined {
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
