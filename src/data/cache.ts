import type { ResolveFn, ResolveTools, TitleTools } from '../api/route.js';
import { shownBelow, type State } from '../match/router-state.js';
import type { Snapshot } from '../match/snapshot.js';
import {
  planChange,
  previewGuards,
  previewResolvers,
  type Core,
  type DataCacheHooks,
  type Substitute,
} from '../navigation/index.js';
import { after, boxed, hasMethod } from '../support/async.js';
import { safely } from '../support/errors.js';
import { adoptSent } from './adopt.js';
import { tagsOf, wrappings, type Wrapping } from './definition.js';
import { outcomeOf } from './outcome.js';
import { PageData } from './page-data.js';
import { PreloadQueue } from './preload-queue.js';
import { NOT_RUN, placeOf, type ResolverInput } from './reads.js';
import { ageOf, isStale, PRELOAD_LIFE_MS, Results, type Result } from './results.js';
import { isEqual } from './share.js';
import { Slot } from './slot.js';

/** Stands in for the cached resolvers of one router, in its navigations and its preloads. */
export class DataCache implements DataCacheHooks {
  readonly results: Results;
  readonly page: PageData;
  readonly #core: Core;
  readonly #lifetime = new AbortController();
  /** Where the latest navigation leads. What it has taken may no longer be among the kept results. */
  #upcoming: State | undefined;
  readonly #askedForTitle = new WeakSet<Snapshot>();
  readonly #preloads = new PreloadQueue();

  constructor(core: Core, maxEntries: number, maxAge: number) {
    this.#core = core;
    this.results = new Results(maxEntries, maxAge, this.#lifetime.signal);
    this.page = new PageData(core, this.results, this.#lifetime.signal);
  }

  substituteFor(isReload: boolean, isPreload = false): Substitute {
    return (resolver, key, route) => {
      if (!key) return isPreload ? undefined : this.#substituteForTitle(resolver, route);
      const wrapping = wrappings.get(resolver);
      if (!wrapping?.cached) return undefined;
      const resolve: ResolveFn = (route, state, tools) => {
        const input = { route: route as Snapshot, state };
        if (!isPreload) this.#upcoming = state as State;
        // With the 'parallel' strategy, the parent's data may not be there yet to compare with.
        const waitsForParent =
          this.#core.options.resolveStrategy === 'parallel' &&
          [...this.results.list(), ...this.page.slotsIn().map((slot) => slot.result)].some(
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
    const shown = this.page.slotsIn();
    function isOutdatedIn(route: Snapshot, key: string, slot: Slot): boolean {
      if (route.failure || !slot.result) return false;
      if (slot.result.isInvalid && !shown.includes(slot)) return true;
      return slot.isBehind || !Object.is(slot.output, route.data[key]) || !slot.fits({ route, state });
    }
    return shownBelow(state.root).some((route) =>
      [...this.page.slotsOf(route)].some(([key, slot]) => isOutdatedIn(route, key, slot)),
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
      const shown = this.page.slotsIn();
      await Promise.all(this.page.slotsIn(state).map((slot) => shown.includes(slot) || slot.loading));
    });
  }

  /** It ends when what was invalid on the page, and what depends on that, has been fetched again. */
  async invalidate(isAffected: (tagged: Pick<Result, 'tags'>) => boolean): Promise<void> {
    const { page } = this;
    // A result has the tags of the route that fetched it. Those of the route that shows it count too.
    const isHit = (route: Snapshot, { result, resolver }: Slot): boolean =>
      (result !== undefined && isAffected(result)) || isAffected({ tags: safely(() => tagsOf(resolver, route)) ?? [] });
    const hit = [...page.slotsIn(undefined, isHit), ...page.slotsIn(this.#upcoming, isHit)];
    const unrelated = page.slotsIn().map((slot) => !hit.includes(slot) && slot.loading);

    this.results.invalidate((result) => isAffected(result) || hit.some(({ reads }) => reads === result.reads));
    for (const slot of hit) slot.invalidate();
    page.update();
    for (;;) {
      const slots = page.slotsIn();
      // A resolver that reads its parent's data does not start until the parent's refresh has ended.
      const isHeldUp = slots.some(({ result, loading, failure }) => result?.isInvalid && !loading && !failure);
      const refreshing = slots.find(({ loading }) => loading && (isHeldUp || !unrelated.includes(loading)));
      if (!refreshing) return page.titled;
      await refreshing.loading;
    }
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

    // The navigation may be asking a second time, after an invalidation.
    const asked = this.page.slotsOf(route).get(key);
    const slotsOfNavigation = this.page.slotsIn(input.state as State);
    if (isReload && !asked) {
      const isReloaded = (result: Result): boolean => slotsOfNavigation.some(({ reads }) => reads === result.reads);
      results.invalidate((result) => result.resolver === resolver && result.reads.match(input) && !isReloaded(result));
    }
    const shown = this.page.slotsIn(
      undefined,
      (other, slot) =>
        slot.resolver === resolver && other.routeConfig === route.routeConfig && placeOf(other) === placeOf(route),
    );
    const standing =
      asked && !asked.result?.isInvalid && asked.fits(input)
        ? asked
        : shown.find((slot) => !isReload && slot.fits(input));

    const slot = standing ?? new Slot(wrapping, this.#core.router, shown[0]);
    this.page.assign(route, key, slot);
    if (standing?.result) standing.take(standing.result);
    if (standing) return asData(slot);

    const isSent = !asked && route.resolved && !this.#core.hasNavigated;
    const kept = isSent ? adoptSent(results, resolver, key, input, tools) : results.find(resolver, input);
    if (kept && !(isPreload && isStale(kept) && ageOf(kept) > PRELOAD_LIFE_MS)) {
      // What a server has sent, or this very navigation has fetched for another route, is not stale yet.
      const onPage = this.page.slotsIn();
      const isNew = (other: Slot): boolean => other.result === kept && !other.isDue && !onPage.includes(other);
      if (isSent || slotsOfNavigation.some(isNew)) slot.take(kept);
      else slot.takeKept(kept);
      return asData(slot);
    }
    const fetching = results
      .fetch(
        resolver,
        input,
        tools,
        (reads) => slot.waitOn(reads),
        () => !isPreload,
      )
      .then((result) => {
        result.isPreloaded = isPreload;
        return result;
      });
    return after(
      slot.takeFirst(fetching, () => this.page.update()),
      () => asData(slot),
    );
  }

  /** A title function that has already run runs again if the cache has changed the route's data. */
  #substituteForTitle(title: ResolveFn, route: Snapshot): ResolveFn | undefined {
    const { resolved } = route;
    // A title from a server is as new as the data that came with it.
    const isFromServer = !this.#core.hasNavigated && !this.#askedForTitle.has(route);
    this.#askedForTitle.add(route);
    if (!resolved || isFromServer || !route.pathFromRoot.some((each) => this.page.slotsOf(each).size)) return undefined;
    return async (_route, state, tools) => {
      const shown = shownBelow(this.#core.state.root).find((other) => other.resolved === resolved);
      const isSame = shown && isEqual(shown.data, await (tools as TitleTools).ownData());
      return isSame ? resolved.title : outcomeOf(title(route, state, tools), route, tools);
    };
  }
}

/** The slot's output, in a form that the router takes as it is, even if it is a promise or an Observable. */
function asData({ output }: Slot): unknown {
  return hasMethod(output, 'subscribe') ? Promise.resolve(output) : boxed(output);
}
