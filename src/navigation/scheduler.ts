import { RedirectCommand } from '../api/redirect-command.js';
import type { NavigationExtras } from '../api/router.js';
import type { LooseTarget, ObjectTarget } from '../api/target.js';
import { extendTrail } from '../match/redirect.js';
import { shownBelow, type State } from '../match/router-state.js';
import type { MaybePromise } from '../support/async.js';
import { logError } from '../support/errors.js';
import { NONE } from '../support/records.js';
import { Emitter } from '../support/store.js';
import { isAmendment } from '../target/resolve.js';
import type { Origin } from '../target/scope.js';
import type { Engine } from './engine.js';
import type { Job } from './job.js';
import { createUrlTree, shownOrigin, sketchOrigin } from './links.js';
import { NavigationRun } from './navigation-run.js';
import { runPipeline } from './pipeline.js';
import { previewGuards } from './preview.js';
import { asRedirectOf, requestFor, requestForEntry, requestForReload, type NavigationRequest } from './request.js';

const NEXT_MICROTASK = /* @__PURE__ */ Promise.resolve();

/** Owns the navigation under way, and decides what becomes of it and of a request that overlaps it. */
export class Scheduler {
  /** Fires when `current` is another. */
  readonly changes = new Emitter();
  readonly #engine: Engine;
  #current: NavigationRun | null = null;
  #lastId = 0;
  /** The job whose guard or resolver is on the call stack. */
  #caller: Job | undefined;
  /** The URLs whose guards refused after a newer navigation had begun, since the router was last idle. */
  #lateRefusals: readonly string[] = NONE;
  #firstResult: Promise<boolean> | undefined;
  #stopFollowing: (() => void) | undefined;
  #isStopped = false;

  constructor(engine: Engine) {
    this.#engine = engine;
  }

  /** It stays current until it has emitted its last event, or a newer one has been asked for. */
  get current(): NavigationRun | null {
    return this.#current;
  }

  /** False once it has stopped, and while the app's code runs for a preview. */
  get takesRequests(): boolean {
    return !this.#isStopped && !this.#caller?.isPreview;
  }

  get hasStarted(): boolean {
    return this.#lastId > 0;
  }

  /** The navigation that a new request builds on. A request made by a guard has none, as it counts as a redirect. */
  get #underWay(): NavigationRun | undefined {
    const current = this.#current;
    return current && !current.isOver && !this.#caller ? current : undefined;
  }

  /** Shows the history's entry, unless a navigation is already under way, and follows Back and Forward. */
  start(): Promise<boolean> {
    const engine = this.#engine;
    const onMove = (): void => void this.schedule(requestForEntry(engine, 'popstate')).catch(logError);
    if (!this.#isStopped && !this.#stopFollowing) {
      this.#stopFollowing = engine.options.history.listen(onMove);
      // The history may have moved on since `stopFollowing`.
      if (this.#firstResult && !this.#current && !engine.addressBar.isOnShownEntry) onMove();
    }
    return (this.#firstResult ??= this.#current?.result ?? this.schedule(requestForEntry(engine)));
  }

  stopFollowing(): void {
    this.#stopFollowing?.();
    this.#stopFollowing = undefined;
  }

  /** Aborts the navigation under way and takes no more. Gives false if it had already stopped. */
  stop(): boolean {
    if (this.#isStopped) return false;
    this.#isStopped = true;
    this.stopFollowing();
    this.#current?.abort();
    return true;
  }

  /**
   * Starts a navigation, which supersedes the one under way. Its steps begin a microtask later: so they never run inside
   * another's, and of several navigations in one tick only the last does any work.
   */
  schedule(request: NavigationRequest): Promise<boolean> {
    const previous = this.#current;
    if (!this.takesRequests) return Promise.resolve(false);
    try {
      request = this.#carryOver(request);
    } catch (redirectLoop) {
      previous!.fail(redirectLoop);
      return Promise.resolve(false);
    }

    const navigation = (this.#current = new NavigationRun(this.#engine, ++this.#lastId, request));
    this.#engine.pending.resetDelay();
    // A navigation that is over but still current has events left to emit, which must come before those of the new one.
    if (!previous?.isOver) {
      previous?.cancel('SupersededByNewNavigation');
      this.#begin(navigation);
    }
    void NEXT_MICROTASK.then(() => {
      this.#begin(navigation);
      void runPipeline(navigation);
    });
    return navigation.result;
  }

  /** A request that makes no sense rejects, and leaves the navigation under way alone. */
  tryToSchedule(request: () => NavigationRequest): Promise<boolean> {
    try {
      return this.schedule(request());
    } catch (error) {
      return Promise.reject(error);
    }
  }

  /** A navigation to another URL starts over as a reload. If it then shows nothing, the page that stays is reloaded. */
  reload(): Promise<boolean> {
    const engine = this.#engine;
    const underWay = this.#underWay;
    const { state } = engine;
    if (!underWay || underWay.url === state.url) return this.tryToSchedule(() => requestForReload(engine));

    // A guard may wait minutes for the user. After a sign-out the page must go sooner, so its own guards are asked now.
    if (underWay.isHeldByGuard) this.#leaveIfRedirected(state).catch(logError);
    underWay.handOver({ ...underWay.request, isReload: true }, 'SupersededByNewNavigation');
    const isStillDue = (): boolean => engine.hasNavigated && engine.state.tree === state.tree && !this.#current;
    const reloadIfDue = (): MaybePromise<boolean> => isStillDue() && this.reload();
    // An error is for the caller of the navigation to hear of.
    return underWay.result.then((isShown) => isShown || reloadIfDue(), reloadIfDue);
  }

  /** An amendment or a merge builds on what is about to show, so that two of them in one tick both count. */
  requestForTarget(target: LooseTarget, extras: NavigationExtras, isFromShown = false): NavigationRequest {
    const engine = this.#engine;
    const underWay = isFromShown ? undefined : this.#underWay;
    const amends = isAmendment(target);
    const amended = amends ? underWay : undefined;
    const origin = this.#originFor(target, extras, underWay);

    const waiting = amended && !amended.next ? amended.request.unplaced : undefined;
    let unplaced = waiting && { ...waiting, ...(target as ObjectTarget).outlets };
    const tree = createUrlTree(engine, target, extras, {
      readOrigin: () => origin,
      onUnplaced: (outlets) => (unplaced = { ...unplaced, ...outlets }),
    });

    if (amended) {
      const { replaceUrl, skipLocationChange, skipLeaveGuards, state } = amended.extras;
      extras = { replaceUrl, skipLocationChange, skipLeaveGuards, state, ...extras };
    }
    const request = requestFor(engine, tree, extras);
    return amends || unplaced ? { ...request, isAmendment: amends, unplaced } : request;
  }

  /** Runs the app's code for `job`, so that a navigation which that code asks for is known to come from the job. */
  callAs<T>(job: Job, work: () => T): T {
    const outer = this.#caller;
    this.#caller = job;
    try {
      return work();
    } finally {
      this.#caller = outer;
    }
  }

  /**
   * A guard that awaits something and then navigates is no longer on the call stack, so it cannot be seen to redirect.
   * Such a guard usually returns false next. Counting those refusals ends guards that send the user in a circle.
   */
  noteLateRefusal(url: string): void {
    if (this.#current) this.#lateRefusals = [...this.#lateRefusals, url];
  }

  /** A navigation has emitted its last event. */
  release(navigation: NavigationRun): void {
    if (this.#current !== navigation) return;
    this.#current = null;
    this.#lateRefusals = NONE;
    this.#engine.pending.uncover();
    this.changes.emit();
  }

  /** Adds what the request takes over from the navigation that it supersedes. It throws on a circle of redirects. */
  #carryOver(request: NavigationRequest): NavigationRequest {
    const previous = this.#current;
    const refusals = this.#lateRefusals;
    // A guard that navigates is treated as one that redirects.
    if (previous === this.#caller) return asRedirectOf(previous, request);
    if (refusals.includes(request.url)) extendTrail(refusals.slice(0, -1), refusals.at(-1)!);
    // The guards that a reload was to ask again must still be asked.
    return this.#underWay?.request.isReload ? { ...request, isReload: true } : request;
  }

  #originFor(
    target: LooseTarget,
    { queryParamsHandling }: NavigationExtras,
    underWay: NavigationRun | undefined,
  ): Origin {
    const engine = this.#engine;
    const shown = shownOrigin(engine);
    const upcoming = underWay?.next?.tree ?? underWay?.request.tree;
    // A new page after an amendment builds on it too, or it would bring back an outlet that was just closed.
    if (isAmendment(target) || (underWay?.request.isAmendment && (target as ObjectTarget).to !== undefined)) {
      // While no page has shown, there is only the history's URL to amend. Commands start from "/", as in Angular.
      const deepLink = engine.hasNavigated || Array.isArray(target) ? undefined : requestForEntry(engine).tree;
      return underWay?.next ?? sketchOrigin(engine, upcoming ?? deepLink) ?? shown;
    }
    const merges = (queryParamsHandling ?? engine.options.defaultQueryParamsHandling) === 'merge';
    return merges && upcoming ? { tree: upcoming, root: shown.root } : shown;
  }

  async #leaveIfRedirected(shown: State): Promise<void> {
    const verdict = await previewGuards(this.#engine, shown, shownBelow(shown.root));
    if (verdict instanceof RedirectCommand && this.#engine.state.tree === shown.tree) this.#current?.redirect(verdict);
  }

  #begin(navigation: NavigationRun): void {
    if (!navigation.isQueued) return;
    if (this.#isNeedless(navigation)) return navigation.skip();
    navigation.begin();
    this.changes.emit();
  }

  /** The views and the address already show the URL. */
  #isNeedless({ request, extras, url }: NavigationRun): boolean {
    const { state, options, addressBar, hasNavigated, hasNewTable } = this.#engine;
    if (url !== state.url || !hasNavigated || hasNewTable || request.isReload || request.unplaced) return false;
    if ((extras.onSameUrlNavigation ?? options.onSameUrlNavigation) === 'reload' || state.failedRoute) return false;
    return extras.skipLocationChange || addressBar.shows(extras.browserUrl ?? url);
  }
}
