import type { Snapshot } from '../match/snapshot.js';
import { sameLineage } from '../match/walk.js';
import { logRejection, safely } from '../support/errors.js';
import { NONE } from '../support/records.js';
import type { Emitter } from '../support/store.js';
import { samePath } from '../url/tree.js';
import type { Core, RouteInstance } from './core.js';
import { InstanceNode } from './instance-node.js';
import { isSameRoute } from './plan.js';

const DEFAULT_KEEP_ALIVE_LIMIT = 10;

/**
 * The instances of the routes that are shown or hidden. Only this class changes their snapshots and their place in the
 * tree. A view lives inside its parent's, so a hidden `keepAlive` route keeps the routes above it until it is dropped.
 */
export class InstanceTree {
  readonly #root: InstanceNode;
  readonly #core: Core;
  /** The hidden `keepAlive` routes, the longest hidden first. */
  readonly #keptAlive = new Set<InstanceNode>();

  constructor(core: Core, root: Snapshot) {
    this.#core = core;
    this.#root = new InstanceNode(core, root, null);
  }

  get root(): RouteInstance {
    return this.#root;
  }

  /** Makes the instances show `root`. It calls no listener: it gives the emitters of those that have changed. */
  show(root: Snapshot, keepsViews = false): Emitter[] {
    const due: Emitter[] = [];
    this.#update(this.#root, root, due, keepsViews);
    const limit = Math.max(this.#core.options.keepAliveLimit ?? DEFAULT_KEEP_ALIVE_LIMIT, 0);
    while (this.#keptAlive.size > limit) this.#evict(this.#keptAlive.values().next().value!);
    return due;
  }

  clearKept(filter: (route: Snapshot) => boolean = () => true): void {
    for (const route of this.#keptAlive) if (logRejection(filter(route.snapshot))) this.#evict(route);
  }

  dispose(): void {
    this.#setChildren(this.#root, NONE, []);
    this.clearKept();
    this.#root.changes.clear();
  }

  #update(route: InstanceNode, next: Snapshot, due: Emitter[], keepsViews: boolean): void {
    if (route.snapshot !== next) {
      next.shareUnchanged(route.snapshot);
      route.snapshot = next;
      due.push(route.changes);
    }
    this.#setChildren(
      route,
      next.failure ? NONE : next.children.map((child) => this.#childFor(route, child, due, keepsViews)),
      due,
    );
  }

  #setChildren(route: InstanceNode, children: readonly InstanceNode[], due: Emitter[]): void {
    const previous = route.children;
    route.children = children;
    for (const child of previous) if (!children.includes(child)) this.#leave(child, due);
  }

  /** The instance that shows `next`: the one that is there, a hidden one, or a new one. */
  #childFor(parent: InstanceNode, next: Snapshot, due: Emitter[], keepsViews: boolean): InstanceNode {
    const shown = parent.childIn(next.outlet);
    const stays = shown && (keepsViews || this.#staysFor(shown.snapshot, next));
    const child = stays ? shown : (this.#revive(parent, next) ?? new InstanceNode(this.#core, next, parent));
    this.#update(child, next, due, keepsViews);
    return child;
  }

  #staysFor(current: Snapshot, next: Snapshot): boolean {
    if (current.failure || next.failure) return false;
    // If the app's function throws, the address has already changed, so the views must follow all the same.
    const decision = safely(() => this.#core.options.shouldReuseRoute?.(next, current));
    return decision ?? isSameRoute(this.#core, current.routeConfig!, next.routeConfig!);
  }

  /** Hides or destroys a route that is no longer shown, with all below it. */
  #leave(route: InstanceNode, due: Emitter[]): void {
    this.#setChildren(route, NONE, due);
    route.isActive = false;
    route.isKeptAlive = Boolean(route.snapshot.routeConfig!.keepAlive) && !route.snapshot.failure;
    if (route.isKeptAlive) this.#keptAlive.add(route);
    if (route.isKeptAlive || route.kept.length) {
      route.parent!.kept = [...route.parent!.kept, route];
      due.push(route.changes);
    } else {
      route.changes.clear();
    }
  }

  /** The hidden child that can show `next`. A `keepAlive` view comes back only at the path where it was left. */
  #revive(parent: InstanceNode, next: Snapshot): InstanceNode | undefined {
    if (next.failure || !parent.kept.length) return undefined;
    const route = parent.kept.findLast(
      ({ snapshot }) =>
        snapshot.routeConfig === next.routeConfig &&
        (!next.routeConfig!.keepAlive || sameLineage(snapshot, next, samePath)),
    );
    if (route) {
      this.#stopKeeping(route);
      route.isActive = true;
    }
    return route;
  }

  /** Destroys a hidden route with all that it holds, and the routes above that were kept only for its sake. */
  #evict(route: InstanceNode): void {
    this.#destroy(route);
    const parent = route.parent!;
    if (!parent.isActive && !parent.kept.length && !parent.isKeptAlive) this.#evict(parent);
  }

  #destroy(route: InstanceNode): void {
    for (const child of route.kept) this.#destroy(child);
    this.#stopKeeping(route);
    route.changes.clear();
  }

  #stopKeeping(route: InstanceNode): void {
    this.#keptAlive.delete(route);
    route.isKeptAlive = false;
    route.parent!.kept = route.parent!.kept.filter((other) => other !== route);
  }
}
