import type { ResolveTools } from '../api/route.js';
import { handled, unboxed } from '../support/async.js';
import { tagsOf, type CachedResolver } from './definition.js';
import { outcomeOf } from './outcome.js';
import { Reads, readThrough, type ResolverInput } from './reads.js';
import { shareEqualParts } from './share.js';

/** How long the result of a preload is taken without another request. */
export const PRELOAD_LIFE_MS = 30_000;

/** What one run of a cached resolver has given, or is about to. */
export interface Result {
  readonly resolver: CachedResolver;
  readonly reads: Reads;
  readonly tags: readonly string[];
  value: unknown;
  time: number;
  /** A preload has fetched it, and no page has shown it yet. */
  isPreloaded?: boolean;
  /** It may stay on the page until the new one has come, but must not show again. */
  isInvalid?: boolean;
}

interface Load {
  readonly result: Result;
  readonly controller: AbortController;
  /** Settles when the resolver has, or when the load is cut short. */
  readonly done: Promise<unknown>;
  waiters: number;
}

export function ageOf({ time }: Result): number {
  return Date.now() - time;
}

export function isStale(result: Result): boolean {
  const age = ageOf(result);
  return age >= result.resolver.staleTime && !(result.isPreloaded && age <= PRELOAD_LIFE_MS);
}

/** The results that one router keeps, and the loads under way. It knows nothing of the page. */
export class Results {
  /** The one that was used longest ago comes first. */
  readonly #kept = new Set<Result>();
  readonly #loads = new Set<Load>();
  readonly #maxEntries: number;
  readonly #maxAge: number;
  readonly #lifetime: AbortSignal;

  constructor(maxEntries: number, maxAge: number, lifetime: AbortSignal) {
    this.#lifetime = lifetime;
    lifetime.addEventListener('abort', () => this.invalidate(() => true));
    this.#maxEntries = maxEntries;
    this.#maxAge = maxAge;
  }

  /** It drops what has grown too old. No timer does that, as one would keep a server's process alive. */
  list(): Result[] {
    for (const result of this.#kept) {
      if (ageOf(result) > Math.max(this.#maxAge, result.resolver.staleTime)) this.#kept.delete(result);
    }
    return [...this.#kept];
  }

  find(resolver: CachedResolver, input: ResolverInput): Result | undefined {
    const result = this.list().findLast((each) => each.resolver === resolver && each.reads.match(input));
    if (result) this.#keep(result);
    return result;
  }

  /**
   * Joins the load that is under way for `input`, or starts one. A load is aborted when nobody waits for it any more.
   * If it is invalidated on its way, another is started, unless `isWanted` says no: then the promise rejects.
   */
  async fetch(
    resolver: CachedResolver,
    input: ResolverInput,
    tools: ResolveTools,
    onLoad?: (reads: Reads) => void,
    isWanted = () => true,
  ): Promise<Result> {
    const { signal } = tools;
    const began = Date.now();
    for (;;) {
      signal.throwIfAborted();
      this.#lifetime.throwIfAborted();
      const joined = [...this.#loads].find(
        ({ result }) => result.resolver === resolver && result.reads.mayMatch(input),
      );
      const load = joined ?? this.start(resolver, input, tools);
      const { result } = load;
      // A load that was started for another URL may go on to read a value that differs in this one.
      const isOfUse = (): boolean => !result.isInvalid && (!joined || result.reads.match(input));
      onLoad?.(result.reads);
      const hasEnded = await this.#waitFor(load, signal, isOfUse);

      signal.throwIfAborted();
      if (hasEnded && isOfUse()) return load.done.then(() => result);
      if (!isWanted()) load.controller.signal.throwIfAborted();
      // `setCached` may have ended the load by writing a value.
      const written = this.find(resolver, input);
      if (written && written.time >= began) return written;
    }
  }

  /** Runs `fetch`, and keeps what it gives. Failures and redirects are not kept. */
  start(resolver: CachedResolver, input: ResolverInput, tools: ResolveTools, fetch = resolver.fetch): Load {
    const reads = new Reads(input);
    const result: Result = { resolver, reads, tags: tagsOf(resolver, input.route), value: undefined, time: 0 };
    const controller = new AbortController();
    const { signal } = controller;

    const run = async (): Promise<void> => {
      const value = await outcomeOf(fetch(...reads.watch(input, { ...tools, signal })), input.route, controller);
      if (signal.aborted) return;
      readThrough(value);
      const earlier = this.find(resolver, input);
      if (earlier) this.#kept.delete(earlier);
      this.write(result, shareEqualParts(earlier?.value, unboxed(value)));
    };
    const done = new Promise((resolve, reject) => {
      signal.addEventListener('abort', resolve);
      run()
        .finally(() => this.#end(load))
        .then(resolve, reject);
    });
    const load = { result, controller, done: handled(done), waiters: 0 };
    this.#loads.add(load);
    return load;
  }

  /** Forgets the results that `isAffected` picks, also those on their way. Whoever waits for one fetches anew. */
  invalidate(isAffected: (result: Result) => boolean): void {
    for (const result of this.#kept) if (isAffected(result)) this.drop(result);
    this.cancelLoads(isAffected);
  }

  cancelLoads(isAffected: (result: Result) => boolean): void {
    for (const load of this.#loads) if (isAffected(load.result)) this.#cutShort(load);
  }

  drop(result: Result): void {
    result.isInvalid = true;
    this.#kept.delete(result);
  }

  /** It gives false early if `signal` aborts, or if the load reads something that makes it of no use. */
  async #waitFor(load: Load, signal: AbortSignal, isOfUse: () => boolean): Promise<boolean> {
    let stop!: () => void;
    load.waiters++;
    const hasEnded = await new Promise<boolean>((resolve) => {
      stop = () => resolve(false);
      signal.addEventListener('abort', stop);
      load.result.reads.changes.listen(() => isOfUse() || stop());
      void Promise.allSettled([load.done]).then(() => resolve(true));
    });
    signal.removeEventListener('abort', stop);
    if (!--load.waiters) this.#cutShort(load);
    return hasEnded;
  }

  #cutShort(load: Load): void {
    if (!this.#end(load)) return;
    this.drop(load.result);
    load.controller.abort();
  }

  write(result: Result, value: unknown): void {
    result.isInvalid = false;
    result.value = value;
    result.time = Date.now();
    this.#keep(result);
  }

  /** Gives false if it had already ended. The listeners would keep the routes of its waiters alive. */
  #end(load: Load): boolean {
    load.result.reads.changes.clear();
    return this.#loads.delete(load);
  }

  #keep(result: Result): void {
    this.#kept.delete(result);
    this.#kept.add(result);
    if (this.#kept.size > this.#maxEntries) this.#kept.delete(this.#kept.values().next().value!);
  }
}
