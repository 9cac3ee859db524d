import type { State } from '../match/router-state.js';
import type { Snapshot } from '../match/snapshot.js';
import { logError, safely } from '../support/errors.js';
import { activate } from './activate.js';
import type { Core } from './core.js';
import type { Transition } from './transition.js';

/** Lets each plug-in wrap the commit, the first one outermost. */
export function commitThroughPlugins(transition: Transition, next: State, index = 0): void {
  const plugin = transition.core.plugins[index];
  if (!plugin) return commit(transition, next);
  const proceed = (): void => commitThroughPlugins(transition, next, index + 1);
  if (!plugin.aroundCommit) return proceed();
  try {
    plugin.aroundCommit(proceed, transition, next);
  } catch (error) {
    logError(error);
    proceed();
  }
}

export function writeAddress({ core, extras }: Transition, next: State): void {
  const { browserUrl, state, replaceUrl = false } = extras;
  const url = browserUrl === undefined ? next.url : core.normalizeUrl(browserUrl);
  core.addressBar.write({ url, routerUrl: url === next.url ? undefined : next.url, state }, replaceUrl);
}

/** Changes the address, the state and the views in one go. Only the first step can fail, so they are never at odds. */
function commit(transition: Transition, next: State): void {
  const { core } = transition;
  if (transition.hasEnded) return;
  try {
    if (!transition.extras.skipLocationChange) {
      if (core.options.urlUpdateStrategy !== 'eager') writeAddress(transition, next);
    } else if (!transition.request.trail) {
      // Only a redirect keeps the address that the navigation before it reached, as by Back.
      core.addressBar.restore();
    }
  } catch (error) {
    return transition.fail(error);
  }
  core.addressBar.accept();
  transition.hasEnded = true;

  const changed = activate(core, next.root);
  core.state = next;
  core.hasNavigated = true;
  core.shownTableVersion = transition.tableVersion;
  core.startFailure = undefined;
  core.pending.clear();
  if (core.options.history.setTitle) safely(updateTitle, core);
  for (const plugin of core.plugins) safely(() => plugin.onCommit?.(transition));

  for (const route of changed) route.changes.emit();
  core.viewChanges.emit();
  if (core.events.observed) emitActivationEnd(transition, next.root);

  const failed = next.failedRoute;
  if (failed) return transition.settleWithError(failed.error);
  transition.emit('NavigationEnd', { urlAfterRedirects: next.url, state: next });
  transition.settle(true);
}

function updateTitle({ options: { formatTitle, history }, state }: Core): void {
  const title = formatTitle ? formatTitle(state.title, state) : state.title;
  if (title !== undefined) history.setTitle!(title);
}

function emitActivationEnd(transition: Transition, parent: Snapshot): void {
  if (parent.failure || !parent.children.length) return;
  for (const snapshot of parent.children) {
    emitActivationEnd(transition, snapshot);
    transition.emit('ActivationEnd', { snapshot });
  }
  transition.emit('ChildActivationEnd', { snapshot: parent });
}
