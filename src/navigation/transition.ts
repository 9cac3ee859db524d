import type { CancellationCode, EventDetails, RouterEvent } from '../api/events.js';
import type { Task } from '../api/plugin.js';
import type { BehaviorExtras, Navigation, NavigationTrigger, Router } from '../api/router.js';
import type { State } from '../match/router-state.js';
import { after, type MaybePromise } from '../support/async.js';
import { routerError, safely } from '../support/errors.js';
import type { Core } from './core.js';
import { Job } from './job.js';
import type { Request } from './request.js';

/** One navigation: what was asked for, and the ways in which it can end. pipeline.ts has its steps. */
export class Transition extends Job implements Navigation {
  override readonly showsErrors = true;
  readonly id: number;
  readonly request: Request;
  readonly outcome: Promise<boolean>;
  /** What it will show, once the URL is matched. */
  next: State | undefined;
  tableVersion = 0;
  isAnnounced = false;
  #resolve!: (outcome: MaybePromise<boolean>) => void;
  #reject!: (error: unknown) => void;

  constructor(core: Core, request: Request) {
    super(core);
    this.id = ++core.lastTransitionId;
    this.request = request;
    this.outcome = new Promise((resolve, reject) => {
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

  emit<Type extends keyof EventDetails>(type: Type, details: EventDetails[Type]): void {
    const { events } = this.core;
    if (events.observed) events.emit({ type, id: this.id, url: this.url, ...details } as RouterEvent);
  }

  /** Emits an event of a step on the way. A listener may end the navigation. */
  report<Type extends keyof EventDetails>(type: Type, details: EventDetails[Type]): void {
    this.throwIfEnded();
    this.emit(type, details);
    this.throwIfEnded();
  }

  abort(): void {
    this.cancel('Aborted');
  }

  /** Ends it with nothing changed. If a newer navigation has taken over, the history and pending views are left to that. */
  cancel(code: CancellationCode): void {
    if (!this.#stop()) return;
    if (this.core.transition === this) this.core.showStartFailure(routerError('refused', this.url));
    if (this.isAnnounced) this.emit('NavigationCancel', { code });
    this.settle(false);
  }

  /** Ends it in favour of the navigation that `follow` starts, whose outcome becomes its own. */
  redirect(follow: () => Promise<boolean>): void {
    if (this.hasEnded) return;
    this.hasEnded = true;
    this.abortWork();
    this.emit('NavigationCancel', { code: 'Redirect' });
    this.settle(this.core.transition === this && follow());
  }

  fail(error: unknown): void {
    if (!this.#stop()) return;
    this.core.showStartFailure(error);
    this.settleWithError(error);
  }

  settle(outcome: MaybePromise<boolean>): void {
    this.#resolve(outcome);
    this.#stepDown();
  }

  settleWithError(error: unknown): void {
    this.emit('NavigationError', { error });
    if (this.core.options.resolveNavigationPromiseOnError) this.#resolve(false);
    else this.#reject(error);
    this.#stepDown();
  }

  override ask(...question: Parameters<Job['ask']>): MaybePromise<boolean> {
    return after(super.ask(...question), (allows) => {
      const { core } = this;
      if (!allows && this.hasEnded && core.transition) core.lateRefusals = [...core.lateRefusals, this.url];
      return allows;
    });
  }

  protected override observe<T>(task: Task, work: () => MaybePromise<T>): MaybePromise<T> {
    const onEnd: ((() => void) | undefined)[] = [];
    for (const plugin of this.core.plugins) safely(() => onEnd.push(plugin.onTask?.(task, this)));
    let result: MaybePromise<T> | undefined;
    try {
      result = work();
      if (result instanceof Promise && !this.hasEnded) onEnd.push(this.core.pending.waitFor(task));
    } finally {
      if (!(result instanceof Promise)) end();
    }
    return result instanceof Promise ? result.finally(end) : result;

    function end(): void {
      for (const callback of onEnd) if (callback) safely(callback);
    }
  }

  protected override routerForGuards(): Router {
    return this.core.router;
  }

  /** False if it had already ended. */
  #stop(): boolean {
    if (this.hasEnded) return false;
    this.hasEnded = true;
    if (this.core.transition === this) this.core.addressBar.restore();
    this.abortWork();
    return true;
  }

  #stepDown(): void {
    const { core } = this;
    if (core.transition !== this) return;
    core.transition = null;
    if (core.lateRefusals.length) core.lateRefusals = [];
    if (core.pending.clear()) core.viewChanges.emit();
    core.transitionChanges.emit();
  }
}
