import type { Task } from '../api/plugin.js';
import type { PlacedRoute } from '../api/route.js';
import type { RouteMatch } from '../match/route-match.js';
import type { Snapshot } from '../match/snapshot.js';
import { sameLineage } from '../match/walk.js';
import { Emitter } from '../support/store.js';
import { samePath } from '../url/tree.js';
import { fallbackFor, type RouteInstance } from './core.js';
import type { Engine } from './engine.js';

const DEFAULT_DELAY_MS = 150;

/**
 * Covers outlets with pending views while a navigation is slow. The views beneath are hidden, not destroyed: the
 * navigation may yet be refused. A cover stays until no navigation is under way, so that it does not flicker.
 */
export class PendingViews {
  readonly changes = new Emitter();
  readonly #engine: Engine;
  readonly #waiting = new Set<Task>();
  readonly #covers = new Map<RouteInstance, Map<string, unknown>>();
  #timer: ReturnType<typeof setTimeout> | undefined;
  #isOverdue = false;

  constructor(engine: Engine) {
    this.#engine = engine;
  }

  coversIn(host: RouteInstance): ReadonlyMap<string, unknown> | undefined {
    return this.#covers.get(host);
  }

  /** Returns a function to call when the wait is over. */
  waitFor(task: Task): (() => void) | undefined {
    if (task.kind === 'canDeactivate') {
      // The guard may be asking the user about the very view that is covered.
      this.uncover();
      return undefined;
    }
    if (this.#componentFor(task.route) === undefined) return undefined;
    this.#waiting.add(task);
    if (this.#isOverdue) this.#show();
    else this.#timer ??= setTimeout(() => this.#show(), this.#engine.options.pendingDelay ?? DEFAULT_DELAY_MS);
    return () => void this.#waiting.delete(task);
  }

  /** A newer navigation has taken over. */
  resetDelay(): void {
    if (this.#timer === undefined) return;
    clearTimeout(this.#timer);
    this.#timer = undefined;
    this.#isOverdue = false;
    this.#waiting.clear();
  }

  /** Takes the covers off without telling the outlets, for a commit that tells them itself. */
  clear(): void {
    this.resetDelay();
    if (this.#covers.size) this.#covers.clear();
  }

  uncover(): void {
    const hadCovers = this.#covers.size > 0;
    this.clear();
    if (hadCovers) this.#emit();
  }

  #componentFor(route: PlacedRoute): unknown {
    return fallbackFor(this.#engine, route, 'pendingComponent');
  }

  #show(): void {
    this.#isOverdue = true;
    for (const task of this.#waiting) {
      const route = task.route as RouteMatch | Snapshot;
      const { parent, outlet, shown } = this.#placeOf(route);
      // A view that only refreshes its data stays, or typing in its filter would lose the focus.
      if (shown && sameLineage(shown.snapshot, route, samePath)) continue;
      this.#covers.set(parent, new Map(this.#covers.get(parent)).set(outlet, this.#componentFor(route)));
    }
    this.#emit();
  }

  #emit(): void {
    this.changes.emit();
    this.#engine.viewChanges.emit();
  }

  /** The route's own outlet if its parent is on the page, or else the nearest above that is. */
  #placeOf(route: PlacedRoute): { parent: RouteInstance; outlet: string; shown?: RouteInstance | undefined } {
    const above = route.parent!.parent ? this.#placeOf(route.parent!) : undefined;
    if (above && !above.shown) return above;
    const parent = above?.shown ?? this.#engine.root;
    const child = parent.childIn(route.outlet);
    const isShown = child?.snapshot.routeConfig === route.routeConfig && !child.snapshot.failure;
    return { parent, outlet: route.outlet, shown: isShown ? child : undefined };
  }
}
