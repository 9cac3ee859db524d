import { RedirectCommand } from '../api/redirect-command.js';
import type { BehaviorExtras } from '../api/router.js';
import { extendTrail } from '../match/redirect.js';
import type { Core } from './core.js';
import { runPipeline } from './pipeline.js';
import { requestFor, type Request } from './request.js';
import { Transition } from './transition.js';

const NEXT_MICROTASK = /* @__PURE__ */ Promise.resolve();

/**
 * Starts a navigation, which supersedes the one under way. Its steps begin a microtask later: so they never run inside
 * another's, and of several navigations in one tick only the last does any work.
 */
export function schedule(core: Core, request: Request): Promise<boolean> {
  const { caller, transition: previous } = core;
  if (core.isDisposed || (caller && !(caller instanceof Transition))) return Promise.resolve(false);
  try {
    // A guard that navigates is redirecting in all but name. After an await it is known only by its late "no".
    if (previous && caller === previous) request = { ...request, ...redirectedFrom(previous, request.extras) };
    else if (core.lateRefusals.includes(request.url)) checkTrail(core.lateRefusals);
  } catch (loop) {
    previous!.fail(loop);
    return Promise.resolve(false);
  }

  // What a reload was to check again must still be checked.
  if (previous?.request.isReload && !previous.hasEnded && !caller) request = { ...request, isReload: true };

  const transition = new Transition(core, request);
  core.transition = transition;
  core.pending.restart();
  // One that is showing its views has its last events to emit first.
  const isBusy = previous?.hasEnded;
  previous?.cancel('SupersededByNewNavigation');
  if (!isBusy) announce(transition);

  void NEXT_MICROTASK.then(() => {
    if (!transition.isAnnounced) announce(transition);
    void runPipeline(transition, (thrown) => onThrown(transition, thrown));
  });
  return transition.outcome;
}

function checkTrail(urls: readonly string[]): void {
  extendTrail(urls.slice(0, -1), urls.at(-1)!);
}

function announce(transition: Transition): void {
  if (transition.hasEnded) return;
  const { core, trigger, extras } = transition;
  transition.isAnnounced = true;
  if (isNeedless(transition)) {
    transition.hasEnded = true;
    if (trigger === 'popstate') core.addressBar.accept();
    else core.addressBar.restore();
    transition.emit('NavigationSkipped', { code: 'IgnoredSameUrlNavigation' });
    return transition.settle(false);
  }
  const restoredState = (trigger === 'popstate' && extras.state) || null;
  transition.emit('NavigationStart', { navigationTrigger: trigger, restoredState });
  core.transitionChanges.emit();
}

/** The views and the address already show the URL. */
function isNeedless({ core, request, extras, url }: Transition): boolean {
  if (url !== core.state.url || !core.hasNavigated || core.hasNewTable || request.isReload || request.unplaced)
    return false;
  if ((extras.onSameUrlNavigation ?? core.options.onSameUrlNavigation) === 'reload' || core.state.failedRoute)
    return false;
  return extras.skipLocationChange || String(extras.browserUrl ?? url) === core.options.history.entry.url;
}

function onThrown(transition: Transition, thrown: unknown): void {
  if (!(thrown instanceof RedirectCommand)) return transition.fail(thrown);
  const { core } = transition;
  try {
    const { extras, trail } = redirectedFrom(transition, thrown.navigationBehaviorOptions);
    const request = { ...requestFor(core, thrown.redirectTo, extras), trail };
    transition.redirect(() => schedule(core, request));
  } catch (error) {
    transition.fail(error);
  }
}

/** A redirect treats the history as its cause would have, so that a refused URL leaves no entry behind. */
function redirectedFrom(
  { extras, request, url }: Transition,
  own: BehaviorExtras | undefined,
): Required<Pick<Request, 'extras' | 'trail'>> {
  const { replaceUrl, skipLocationChange, info, scroll, focusReset } = extras;
  return {
    extras: { replaceUrl, skipLocationChange, info, scroll, focusReset, ...own },
    trail: extendTrail(request.trail ?? [], url),
  };
}
