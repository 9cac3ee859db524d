import type { Task } from '../api/plugin.js';
import type { PlacedRoute } from '../api/route.js';
import { nearest } from '../match/placed-route.js';
import type { RouteMatch } from '../match/route-match.js';
import type { Snapshot } from '../match/snapshot.js';
import { sameLineage } from '../match/walk.js';
import { samePath } from '../url/tree.js';
import type { Core } from './core.js';
import type { RouteInstance } from './route-instance.js';

const DEFAULT_DELAY_MS = 150;

/**
 * Covers outlets with pending views while a navigation is slow. The views beneath are hidden, not destroyed: the
 * navigation may yet be refused. A cover stays until no navigation is under way, so that it does not flicker.
 */
export class PendingViews {
  readonly #core: Core;
  readonly #waiting = new Set<Task>();
  #covered: RouteInstance[] = [];
  #timer: ReturnType<typeof setTimeout> | undefined;
  #isOverdue = false;

  constructor(core: Core) {
    this.#core = core;
  }

  /** Returns a function to call when the wait is over. */
  waitFor(task: Task): (() => void) | undefined {
    if (task.kind === 'canDeactivate') {
      // The guard may be asking the user about the very view that is covered.
      if (this.clear()) this.#core.viewChanges.emit();
      return undefined;
    }
    if (this.#componentFor(task.route) === undefined) return undefined;
    this.#waiting.add(task);
    if (this.#isOverdue) this.#show();
    else this.#timer ??= setTimeout(() => this.#show(), this.#core.options.pendingDelay ?? DEFAULT_DELAY_MS);
    return () => void this.#waiting.delete(task);
  }

  /** A newer navigation has taken over. */
  restart(): void {
    if (this.#timer === undefined) return;
    clearTimeout(this.#timer);
    this.#timer = undefined;
    this.#isOverdue = false;
    this.#waiting.clear();
  }

  /** Returns whether there was a cover to take off. */
  clear(): boolean {
    this.restart();
    if (!this.#covered.length) return false;
    for (const parent of this.#covered) parent.pending = undefined;
    this.#covered = [];
    return true;
  }

  #componentFor(route: PlacedRoute): unknown {
    return nearest(route, 'pendingComponent') ?? this.#core.options.pendingComponent;
  }

  #show(): void {
    this.#isOverdue = true;
    for (const task of this.#waiting) {
      const route = task.route as RouteMatch | Snapshot;
      const { parent, outlet, shown } = this.#placeOf(route);
      // A view that only refreshes its data stays, or typing in its filter would lose the focus.
      if (shown && sameLineage(shown.snapshot, route, samePath)) continue;
      (parent.pending ??= new Map()).set(outlet, this.#componentFor(route));
      if (!this.#covered.includes(parent)) this.#covered.push(parent);
    }
    this.#core.viewChanges.emit();
  }

  /** The route's own outlet if its parent is on the page, or else the nearest above that is. */
  #placeOf(route: PlacedRoute): { parent: RouteInstance; outlet: string; shown?: RouteInstance | undefined } {
    const above = route.parent!.parent ? this.#placeOf(route.parent!) : undefined;
    if (above && !above.shown) return above;
    const parent = above?.shown ?? this.#core.root;
    const child = parent.childIn(route.outlet);
    const isShown = child?.snapshot.routeConfig === route.routeConfig && !child.snapshot.failure;
    return { parent, outlet: route.outlet, shown: isShown ? child : undefined };
  }
}
