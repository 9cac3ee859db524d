import type { CancellationCode, EventDetails, RouterEvent } from '../api/events.js';
import type { Task, TaskKind } from '../api/plugin.js';
import type { RedirectCommand } from '../api/redirect-command.js';
import type { PlacedRoute } from '../api/route.js';
import type { BehaviorExtras, Navigation, NavigationTrigger } from '../api/router.js';
import type { State } from '../match/router-state.js';
import type { MaybePromise } from '../support/async.js';
import { routerError, safely } from '../support/errors.js';
import { EMPTY } from '../support/records.js';
import { fallbackFor } from './core.js';
import type { Engine } from './engine.js';
import { needsFreshDocument } from './fresh-document.js';
import { Job } from './job.js';
import { asRedirectOf, requestFor, type NavigationRequest } from './request.js';

/**
 * - queued: asked for, and no event has told of it yet
 * - running: it matches, asks guards and loads, and the page is as it was
 * - committing: the views are changing, and nothing can stop it any more
 * - settled: it has its outcome
 */
type Phase = 'queued' | 'running' | 'committing' | 'settled';

/** How a navigation has ended, in the words of its last event. */
type Outcome = {
  [Type in LastEvent]: { readonly type: Type } & EventDetails[Type];
}[LastEvent];
type LastEvent = 'NavigationEnd' | 'NavigationSkipped' | 'NavigationCancel' | 'NavigationError';

/** One navigation: its phase, and the ways in which it can end. pipeline.ts has its steps. */
export class NavigationRun extends Job implements Navigation {
  readonly isPreview = false;
  readonly id: number;
  readonly request: NavigationRequest;
  /** What the call that asked for it returns. */
  readonly result: Promise<boolean>;
  #phase: Phase = 'queued';
  #next: State | undefined;
  /** The kind of the last task that it had to wait for. */
  #awaited: TaskKind | undefined;
  #resolve!: (result: MaybePromise<boolean>) => void;
  #reject!: (error: unknown) => void;

  constructor(engine: Engine, id: number, request: NavigationRequest) {
    super(engine);
    this.id = id;
    this.request = request;
    this.result = new Promise((resolve, reject) => {
      this.#resolve = resolve;
      this.#reject = reject;
    });
  }

  get url(): string {
    return this.request.url;
  }
  get trigger(): NavigationTrigger {
    return this.request.trigger ?? 'imperative';
  }
  get extras(): BehaviorExtras {
    return this.request.extras;
  }
  /** What it will show, once the URL is matched. */
  get next(): State | undefined {
    return this.#next;
  }
  get isQueued(): boolean {
    return this.#phase === 'queued';
  }
  get isOver(): boolean {
    return this.#phase === 'committing' || this.#phase === 'settled';
  }
  get isHeldByGuard(): boolean {
    return this.#awaited?.startsWith('can') ?? false;
  }
  get #isCurrent(): boolean {
    return this.engine.navigation === this;
  }

  begin(): void {
    const { trigger, extras } = this;
    this.#phase = 'running';
    const restoredState = (trigger === 'popstate' && extras.state) || null;
    this.emit('NavigationStart', { navigationTrigger: trigger, restoredState });
  }

  aimAt(next: State): void {
    this.#next = next;
  }

  emit<Type extends keyof EventDetails>(type: Type, details: EventDetails[Type]): void {
    const { events } = this.engine;
    if (events.observed) events.emit({ type, id: this.id, url: this.url, ...details } as RouterEvent);
  }

  /** Tells of a step on the way, unless the navigation is over. A listener may end it. */
  emitStep<Type extends keyof EventDetails>(type: Type, details: EventDetails[Type]): void {
    if (!this.isOver) this.emit(type, details);
  }

  /** Has `showViews` change the page, and ends with the error of the first route that shows an error view, if any. */
  commit(showViews: () => void): void {
    const state = this.#next!;
    this.#phase = 'committing';
    showViews();
    const failed = state.failedRoute;
    if (failed) this.#settle({ type: 'NavigationError', error: failed.error });
    else this.#settle({ type: 'NavigationEnd', urlAfterRedirects: state.url, state });
  }

  skip(): void {
    const { addressBar } = this.engine;
    this.#phase = 'settled';
    if (this.trigger === 'popstate') addressBar.accept();
    else addressBar.restore();
    this.#settle({ type: 'NavigationSkipped', code: 'IgnoredSameUrlNavigation' });
  }

  abort(): void {
    this.cancel('Aborted');
  }

  cancel(code: CancellationCode): void {
    if (this.isOver) return;
    const hasBegun = !this.isQueued;
    this.#rollBack();
    if (this.#isCurrent) this.engine.showStartFailure(routerError('refused', this.url));
    this.#settle({ type: 'NavigationCancel', code }, hasBegun);
  }

  fail(error: unknown): void {
    if (this.isOver) return;
    this.#rollBack();
    this.engine.showStartFailure(error);
    this.#settle({ type: 'NavigationError', error });
  }

  redirect({ redirectTo, navigationBehaviorOptions = EMPTY }: RedirectCommand): void {
    if (this.isOver) return;
    try {
      this.handOver(asRedirectOf(this, requestFor(this.engine, redirectTo, navigationBehaviorOptions)), 'Redirect');
    } catch (error) {
      this.fail(error);
    }
  }

  /** Ends it in favour of `follower`, whose result becomes its own. The history stays as it is for that one. */
  handOver(follower: NavigationRequest, code: CancellationCode): void {
    const hasBegun = !this.isQueued;
    this.#phase = 'settled';
    this.abortWork();
    this.#settle({ type: 'NavigationCancel', code }, hasBegun, follower);
  }

  canRecoverFrom(error: unknown, route: PlacedRoute): boolean {
    return fallbackFor(this.engine, route, 'errorComponent') !== undefined || needsFreshDocument(this, error, route);
  }

  protected override onRefusal(): void {
    if (this.isOver) this.engine.scheduler.noteLateRefusal(this.url);
  }

  /** Tells the plug-ins and the pending views of each task. */
  protected override observe<T>(task: Task, work: () => MaybePromise<T>): MaybePromise<T> {
    const onEnd: ((() => void) | undefined)[] = [];
    for (const plugin of this.engine.plugins) onEnd.push(safely(() => plugin.onTask?.(task, this)));
    let result: MaybePromise<T> | undefined;
    try {
      result = work();
      if (result instanceof Promise && !this.isOver) {
        this.#awaited = task.kind;
        onEnd.push(this.engine.pending.waitFor(task));
      }
    } finally {
      if (!(result instanceof Promise)) end();
    }
    return result instanceof Promise ? result.finally(end) : result;

    function end(): void {
      for (const callback of onEnd) if (callback) safely(callback);
    }
  }

  /** The page stays as it is. If a newer navigation has taken over, the history is left to that one. */
  #rollBack(): void {
    this.#phase = 'settled';
    if (this.#isCurrent) this.engine.addressBar.restore();
    this.abortWork();
  }

  /** Every navigation ends here, once. A listener to its last event may start another, which then wins over `follower`. */
  #settle(outcome: Outcome, emitsEvent = true, follower?: NavigationRequest): void {
    const { scheduler, options } = this.engine;
    this.#phase = 'settled';
    if (emitsEvent) this.emit(outcome.type, outcome);
    if (follower && this.#isCurrent) this.#resolve(scheduler.schedule(follower));
    else if (outcome.type === 'NavigationError' && !options.resolveNavigationPromiseOnError)
      this.#reject(outcome.error);
    else this.#resolve(outcome.type === 'NavigationEnd');
    scheduler.release(this);
  }
}
