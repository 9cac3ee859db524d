import { RedirectCommand } from '../api/redirect-command.js';
import { shownBelow, State } from '../match/router-state.js';
import { copySnapshots, type Snapshot } from '../match/snapshot.js';
import type { Core } from '../navigation/index.js';
import type { ResolverInput } from './reads.js';
import { tellOfRefreshes } from './refresh.js';
import type { Results } from './results.js';
import type { Slot } from './slot.js';

/** Knows which result each route has, and keeps the data on the page up to date between navigations. */
export class PageData {
  readonly #core: Core;
  readonly #results: Results;
  readonly #lifetime: AbortSignal;
  readonly #slots = new WeakMap<Snapshot, Map<string, Slot>>();

  constructor(core: Core, results: Results, lifetime: AbortSignal) {
    this.#core = core;
    this.#results = results;
    this.#lifetime = lifetime;
  }

  /** By the key of each cached resolver. */
  slotsOf(route: Snapshot): ReadonlyMap<string, Slot> {
    return this.#slots.get(route) ?? new Map();
  }

  /** The slots of the routes that `state` shows, and of which `isWanted` approves. */
  slotsIn(state = this.#core.state, isWanted = (_route: Snapshot) => true): Slot[] {
    return shownBelow(state.root).flatMap((route) =>
      !route.failure && isWanted(route) ? [...this.slotsOf(route).values()] : [],
    );
  }

  assign(route: Snapshot, key: string, slot: Slot): void {
    this.#slots.set(route, new Map(this.slotsOf(route)).set(key, slot));
  }

  /**
   * Brings the page in line with the results, and starts the refreshes that are due. During a commit the views must hear
   * of the navigation first, so new data waits until that is over.
   */
  update(isCommitting = false): void {
    const core = this.#core;
    const { state } = core;
    if (this.#lifetime.aborted) return;
    const shown = this.slotsIn();
    let hasChanged = false;

    const root = copySnapshots(state.root, (route, original) => {
      const slots = this.#slots.get(original);
      if (slots) this.#slots.set(route, slots);
      for (const [key, slot] of slots ?? []) {
        if (!shown.includes(slot)) continue;
        this.#updateSlot(slot, { route, state });
        const resolved = route.resolved!;
        if (Object.is(slot.output, resolved.data[key])) continue;
        route.resolve({ ...resolved, data: { ...resolved.data, [key]: slot.output } });
        hasChanged = true;
      }
      route.updateData();
    });

    if (hasChanged && isCommitting) queueMicrotask(() => this.update());
    else if (hasChanged) core.showData(new State(state.url, state.tree, root));
    tellOfRefreshes(core.root);
  }

  #updateSlot(slot: Slot, input: ResolverInput): void {
    const { route } = input;
    const { resolver, result: old } = slot;
    const kept = this.#results.find(resolver, input);
    // The data above has changed to something that was there before.
    if (old && kept && !old.reads.match(input)) slot.takeKept(kept);
    else if (old) slot.take(kept ?? old);

    const { result } = slot;
    if (result) result.isPreloaded = false;
    const isOutdated = !result || result.isInvalid || !result.reads.match(input);
    if (slot.loading || !(slot.isDue || (isOutdated && !slot.failure))) return;
    const above = route.parent!.pathFromRoot.flatMap((ancestor) => [...this.slotsOf(ancestor).values()]);
    if (result?.reads.includeData && above.some((other) => other.result && other.loading)) return;

    const { router, options } = this.#core;
    const tools = {
      router,
      context: options.context,
      signal: this.#lifetime,
      parentData: async () => route.parent!.data,
    };
    const fetching = this.#results.fetch(resolver, input, tools).catch((error: unknown) => {
      // The page stays, as a refresh is no navigation. The next visit runs the resolver, and follows the redirect.
      if (error instanceof RedirectCommand && result) this.#results.drop(result);
      throw error;
    });
    slot.refresh(fetching, () => this.update());
  }
}
