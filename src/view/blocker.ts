import type { LiveRoute } from '../api/live-route.js';
import type { RouteTools } from '../api/route.js';
import type { RouterState } from '../api/snapshot.js';
import { shownBelow, type State } from '../match/router-state.js';
import { sameLineage } from '../match/walk.js';
import { isSameRoute, type RouteInstance } from '../navigation/index.js';
import type { MaybePromise } from '../support/async.js';
import { Emitter, select, type Store } from '../support/store.js';
import { sameSegment } from '../url/tree.js';
import { trackNavigation } from './under-way.js';

/** What the app's dialog about unsaved changes needs. Both functions do nothing unless a navigation waits. */
export interface Blocker<Flag> {
  /** Whether a navigation waits for the user's answer. */
  readonly isBlocked: Flag;
  /** Lets it go on. */
  readonly proceed: () => void;
  /** Refuses it. */
  readonly stay: () => void;
}

export interface RouteBlocker extends Blocker<Store<boolean>> {
  /** Says whether there are unsaved changes. Once there are none, a navigation that waits goes on. */
  readonly setDirty: (isDirty: boolean) => void;
}

/**
 * Holds up the navigations that leave `route`, and has the browser ask before the page closes, while there are unsaved
 * changes. It listens to nothing while there are none, or once the route's view is destroyed.
 */
export function blockerOf(liveRoute: LiveRoute): RouteBlocker {
  const route = liveRoute as RouteInstance;
  const changes = new Emitter();
  /** Set while there are unsaved changes. */
  let stopGuarding: (() => void)[] | undefined;
  /** Set while a navigation waits. */
  let resolveWait: ((mayLeave: boolean) => void) | undefined;
  /** A redirect asks the leave guards again, but the user has answered. */
  let hasConsent = false;

  function ask(next: RouterState, { signal }: RouteTools): MaybePromise<boolean> {
    if (!stopGuarding || hasConsent || staysIn(route, next as State)) return true;
    return new Promise((resolve) => {
      resolveWait = resolve;
      // The answer no longer counts, but the router would take many late refusals for guards that run in a circle.
      signal.addEventListener('abort', () => resolveWait === resolve && answer(true));
      changes.emit();
    });
  }

  function answer(mayLeave: boolean): void {
    resolveWait?.(mayLeave);
    resolveWait = undefined;
    changes.emit();
  }

  function setDirty(isDirty: boolean): void {
    if (isDirty && hasView(route)) {
      stopGuarding ??= [
        route.addLeaveGuard(ask),
        askBeforeUnload(),
        route.core.viewChanges.listen(() => hasView(route) || setDirty(false)),
      ];
    } else if (stopGuarding) {
      for (const stop of stopGuarding) stop();
      stopGuarding = undefined;
      // Not at once, so that a handler which saves and then calls `stay` does stay.
      queueMicrotask(() => stopGuarding || answer(true));
    }
  }

  return {
    isBlocked: select(changes, () => resolveWait !== undefined),
    proceed() {
      if (resolveWait) trackNavigation(route.router, (isUnderWay) => (hasConsent = isUnderWay));
      answer(true);
    },
    stay: () => answer(false),
    setDirty,
  };
}

/** A hidden view still holds its unsaved changes. */
function hasView(route: RouteInstance): boolean {
  return route.isActive || route.parent!.kept.includes(route);
}

/**
 * Whether the route, or for the root every route, shows on with the same params. The leave guards of such a route are
 * asked too if its `runGuardsAndResolvers` says so.
 */
function staysIn({ core, parent, snapshot }: RouteInstance, next: State): boolean {
  const coming = shownBelow(next.root).filter((to) => !to.failure);
  return (parent ? [snapshot] : shownBelow(snapshot)).every((from) =>
    coming.some((to) => isSameRoute(core, from.routeConfig!, to.routeConfig!) && sameLineage(from, to, sameSegment)),
  );
}

/** Returns a function that stops it. Firefox keeps a page with such a listener out of its back-forward cache. */
function askBeforeUnload(): () => void {
  function onBeforeUnload(event: BeforeUnloadEvent): void {
    event.preventDefault();
    // Chrome before 119 looks only at this.
    event.returnValue = true;
  }
  // Feature-detected: beforeunload. Safari on iOS never fires it, and closes the tab without asking.
  globalThis.addEventListener?.('beforeunload', onBeforeUnload);
  return () => globalThis.removeEventListener?.('beforeunload', onBeforeUnload);
}
