import { RedirectCommand } from '../api/redirect-command.js';
import type { ResolveFn, ResolveTools } from '../api/route.js';
import { shownBelow, State } from '../match/router-state.js';
import { copySnapshots, type Snapshot } from '../match/snapshot.js';
import {
  planChange,
  previewGuards,
  previewResolvers,
  type Core,
  type DataCacheHooks,
  type Substitute,
} from '../navigation/index.js';
import { after, boxed } from '../support/async.js';
import { wrappings, type CachedResolver, type Wrapping } from './definition.js';
import { PreloadQueue } from './preload-queue.js';
import { NOT_RUN, type Dependency, type ResolverInput } from './reads.js';
import { tellOfRefreshes } from './refresh.js';
import { ageOf, isStale, PRELOAD_LIFE_MS, Results, type Result } from './results.js';
import { Slot } from './slot.js';

/** Ties the results to routes: it gives navigations and preloads their data, and keeps the data on the page up to date. */
export class DataCache implements DataCacheHooks {
  readonly results: Results;
  readonly #core: Core;
  readonly #lifetime = new AbortController();
  readonly #slots = new WeakMap<Snapshot, Map<string, Slot>>();
  readonly #preloads = new PreloadQueue();

  constructor(core: Core, maxEntries: number, maxAge: number) {
    this.#core = core;
    this.results = new Results(maxEntries, maxAge, this.#lifetime.signal);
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

  substituteFor(isReload: boolean, isPreload = false): Substitute {
    return (resolver, key) => {
      const wrapping = wrappings.get(resolver);
      if (!wrapping?.cached || !key) return undefined;
      const resolve: ResolveFn = (route, state, tools) => {
        const input = { route: route as Snapshot, state };
        // With the 'parallel' strategy, the parent's data may not be there yet to compare with.
        const waitsForParent =
          this.#core.options.resolveStrategy === 'parallel' &&
          [...this.results.list(), ...this.slotsIn().map((slot) => slot.result)].some(
            (result) => result?.resolver === wrapping.cached && result!.reads.includeData,
          );
        return after<unknown, unknown>(waitsForParent && tools.parentData(), () =>
          this.#resolve(wrapping, key, input, tools, isReload, isPreload),
        );
      };
      return resolve;
    };
  }

  isOutdated(state: State): boolean {
    const shown = this.slotsIn();
    return shownBelow(state.root).some((route) =>
      [...this.slotsOf(route)].some(
        ([key, slot]) =>
          !route.failure &&
          slot.result &&
          (slot.isBehind ||
            !Object.is(slot.output, route.data[key]) ||
            (slot.result.isInvalid && !shown.includes(slot))),
      ),
    );
  }

  preload(state: State, loadCode: () => Promise<unknown>): Promise<unknown> {
    const core = this.#core;
    const ofCache = this.substituteFor(false, true);
    const substitute: Substitute = (resolver, key, route) =>
      ofCache(resolver, key, route) ?? (route.resolved ? undefined : () => NOT_RUN);

    return this.#preloads.run(state.url, async () => {
      const { entering } = planChange(core, state.root, false);
      if ((await previewGuards(core, state, entering)) !== true) return;
      await Promise.all([loadCode(), previewResolvers(core, state, substitute)]);
      const shown = this.slotsIn();
      await Promise.all(this.slotsIn(state).map((slot) => shown.includes(slot) || slot.loading));
    });
  }

  /** It ends when what was invalid on the page, and what depends on that, has been fetched again. */
  async invalidate(isAffected: (tagged: Pick<Result, 'tags'>) => boolean): Promise<void> {
    const earlier = this.slotsIn()
      .filter((slot) => slot.loading && !isAffected(slot.result ?? slot))
      .map((slot) => slot.loading);
    this.results.invalidate(isAffected);
    for (const slot of this.slotsIn()) if (isAffected(slot.result ?? slot)) slot.invalidate();
    this.update();
    for (;;) {
      const refreshing = this.slotsIn().find(({ loading }) => loading && !earlier.includes(loading));
      if (!refreshing) return;
      await refreshing.loading;
    }
  }

  /**
   * Brings the page in line with the results, and starts the refreshes that are due. During a commit the views must hear
   * of the navigation first, so new data waits until that is over.
   */
  update(isCommitting = false): void {
    const core = this.#core;
    const { state } = core;
    if (this.#lifetime.signal.aborted) return;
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

  dispose(): void {
    this.#lifetime.abort();
  }

  #resolve(
    wrapping: Wrapping,
    key: string,
    input: ResolverInput,
    tools: ResolveTools,
    isReload: boolean,
    isPreload: boolean,
  ): unknown {
    const { results } = this;
    const { route } = input;
    const resolver = wrapping.cached!;
    const slots = this.#slots.get(route) ?? new Map<string, Slot>();
    this.#slots.set(route, slots);

    // The navigation may be asking a second time, after an invalidation.
    const asked = slots.get(key);
    if (isReload && !asked) results.invalidate((result) => result.resolver === resolver && result.reads.match(input));
    const shown = this.slotsIn(undefined, (other) => other.routeConfig === route.routeConfig).filter(
      (slot) => slot.resolver === resolver,
    );
    const standing =
      asked && !asked.result?.isInvalid && asked.fits(input)
        ? asked
        : shown.find((slot) => !isReload && slot.fits(input));

    const slot = standing ?? new Slot(wrapping, route, shown[0]);
    slots.set(key, slot);
    if (standing?.result) standing.take(standing.result);
    if (standing) return boxed(slot.output);

    if (!asked && route.resolved && !this.#core.hasNavigated) this.#adoptSent(resolver, key, input, tools);
    const kept = results.find(resolver, input);
    if (kept && !(isPreload && isStale(kept) && ageOf(kept) > PRELOAD_LIFE_MS)) {
      slot.takeKept(kept);
      return boxed(slot.output);
    }
    const fetching = results
      .fetch(resolver, input, tools, (reads) => slot.waitOn(reads))
      .then((result) => {
        result.isPreloaded = isPreload;
        return result;
      });
    return after(
      slot.takeFirst(fetching, () => this.update()),
      () => boxed(slot.output),
    );
  }

  /** What a server has sent counts as a load, which the route then joins. */
  #adoptSent(resolver: CachedResolver, key: string, input: ResolverInput, tools: ResolveTools): void {
    const { data, reads } = input.route.resolved!;
    const { result } = this.results.start(resolver, input, tools, () => data[key]);
    for (const dependency of (reads?.[key] ?? [['all']]) as Dependency[]) result.reads.note(input, dependency);
  }

  #updateSlot(slot: Slot, input: ResolverInput): void {
    const { route } = input;
    const { resolver, result: old } = slot;
    const kept = this.results.find(resolver, input);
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
      signal: this.#lifetime.signal,
      parentData: async () => route.parent!.data,
    };
    const fetching = this.results.fetch(resolver, input, tools).catch((error: unknown) => {
      // The page stays, as a refresh is no navigation. The next visit runs the resolver, and follows the redirect.
      if (error instanceof RedirectCommand && result) this.results.drop(result);
      throw error;
    });
    slot.refresh(fetching, () => this.update());
  }
}
