import type { Router } from '../api/router.js';
import type { Failure } from '../match/route-match.js';
import type { MaybePromise } from '../support/async.js';
import type { CachedResolver, Wrapping } from './definition.js';
import type { Reads, ResolverInput } from './reads.js';
import { isStale, type Result } from './results.js';
import { shareEqualParts } from './share.js';

/**
 * One cached resolver of one route, and the result that the route shows for it. It is handed on from snapshot to snapshot
 * for as long as the route stays and the result still fits.
 */
export class Slot {
  readonly resolver: CachedResolver;
  /** Nothing while a deferred resolver has not given one. */
  result: Result | undefined;
  /** What stands in the route's data: the result's value, or for a deferred resolver a promise of it. */
  output: unknown;
  /** Settles, and never rejects, when the load under way has ended. */
  loading: Promise<void> | undefined;
  /** Why the last load has failed. */
  failure: Failure | undefined;
  /** The result is to be fetched again because of its age. */
  isDue = false;
  readonly #defer: ((result: MaybePromise<unknown>) => Promise<unknown>) | undefined;
  /** The result's value when it was last taken, and the same with the parts that it shares with the value before it. */
  #taken: unknown;
  #value: unknown;
  /** What the latest load has read. */
  #awaited: Reads | undefined;

  /** Equal parts of the new value take their identity from that of `replaced`. */
  constructor({ cached, defer }: Wrapping, router: Router, replaced: Slot | undefined) {
    this.resolver = cached!;
    this.#defer = defer && ((result) => defer(result, router));
    this.#value = replaced ? replaced.#value : undefined;
  }

  /** Whether `setCached` has changed the result since it was taken. */
  get isBehind(): boolean {
    return !Object.is(this.result?.value, this.#taken);
  }

  /** What its result has read, or so far the load that is to give the first. */
  get reads(): Reads | undefined {
    return this.result?.reads ?? this.#awaited;
  }

  /** Whether its result, or the load that is to give the first, is the one for `input`. */
  fits(input: ResolverInput): boolean {
    return this.result ? this.result.reads.match(input) : (this.#awaited?.mayMatch(input) ?? false);
  }

  /** Whether the last load has failed, and the next would read the same values. */
  hasFailedFor(input: ResolverInput): boolean {
    return this.failure !== undefined && (this.#awaited?.match(input) ?? true);
  }

  waitOn(reads: Reads): void {
    this.#awaited = reads;
  }

  take(result: Result): void {
    if (result === this.result && !this.isBehind) return;
    const value = shareEqualParts(this.#value, (this.#taken = result.value));
    if (!this.result || !Object.is(value, this.#value)) this.output = this.#defer ? this.#defer(value) : value;
    if (result !== this.result) this.failure = undefined;
    this.result = result;
    this.#value = value;
  }

  /** Takes a result that was fetched earlier, and may be stale by now. */
  takeKept(result: Result): void {
    this.take(result);
    this.isDue = isStale(result);
  }

  /** Waits for the first result. Gives what the navigation has to wait for, which for a deferred resolver is nothing. */
  takeFirst(fetching: Promise<Result>, onEnd: () => void): MaybePromise<void> {
    if (!this.#defer) return fetching.then((result) => this.take(result));
    const value = fetching.then((result) => {
      this.result = result;
      return (this.#value = this.#taken = result.value);
    });
    this.output = this.#defer(value);
    return this.#track(value, onEnd);
  }

  refresh(fetch: () => Promise<Result>, onEnd: () => void): void {
    this.#awaited = undefined;
    this.isDue = false;
    this.failure = undefined;
    this.#track(
      fetch().then((result) => result.isInvalid || this.take(result)),
      onEnd,
    );
  }

  /** Has it fetched again, even if the last load has failed. */
  invalidate(): void {
    this.failure = undefined;
    if (this.result) this.result.isInvalid = true;
  }

  #track(work: Promise<unknown>, onEnd: () => void): void {
    this.loading = work
      .catch((error: unknown) => (this.failure = { error }))
      .then(() => {
        this.loading = undefined;
        onEnd();
      });
  }
}
