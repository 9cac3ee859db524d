import type { LeaveGuard } from '../api/live-route.js';
import type { RegisteredRouter } from '../api/register.js';
import type { Data } from '../api/route.js';
import type { Snapshot } from '../match/snapshot.js';
import { NONE } from '../support/records.js';
import { Emitter, select, type Store } from '../support/store.js';
import type { Params, QueryParams, UrlSegment } from '../url/tree.js';
import type { Core, RouteInstance } from './core.js';

type Watched = 'params' | 'queryParams' | 'query' | 'url' | 'fragment' | 'data';

/** A route instance as instance-tree.ts sees it. All other code gets the read-only `RouteInstance`. */
export class InstanceNode implements RouteInstance {
  readonly core: Core;
  readonly parent: InstanceNode | null;
  readonly changes = new Emitter();

  // The tree writes these.
  snapshot: Snapshot;
  isActive = true;
  isKeptAlive = false;
  children: readonly InstanceNode[] = NONE;
  kept: readonly InstanceNode[] = NONE;

  // The methods below write these.
  view: unknown = null;
  leaveGuards: Set<LeaveGuard> | undefined;
  #listElements: (() => readonly Element[]) | undefined;
  #stores: Partial<Record<Watched | 'active', Store<unknown>>> | undefined;

  constructor(core: Core, snapshot: Snapshot, parent: InstanceNode | null) {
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

  attachView(listElements: () => readonly Element[]): () => void {
    this.#listElements = listElements;
    return () => {
      // The view that takes this one's place may have been attached first.
      if (this.#listElements !== listElements) return;
      this.#listElements = undefined;
      this.view = null;
    };
  }

  exposeView(view: unknown): void {
    this.view = view;
  }

  elements(): readonly Element[] {
    return this.#listElements?.() ?? [];
  }

  childIn(outlet: string): InstanceNode | undefined {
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
