import type { State } from '../match/router-state.js';
import type { Snapshot } from '../match/snapshot.js';
import { attempt } from '../support/async.js';
import { logError, safely } from '../support/errors.js';
import type { NavigationRun } from './navigation-run.js';
import { spelledLike, type LinkExtras } from './spelling.js';

/** Lets each plug-in wrap the commit, the first one outermost. */
export function commitThroughPlugins(navigation: NavigationRun, commitNow: () => void, index = 0): void {
  const plugin = navigation.engine.plugins[index];
  if (!plugin) return commitNow();
  const proceed = (): void => commitThroughPlugins(navigation, commitNow, index + 1);
  if (!plugin.aroundCommit) return proceed();
  void attempt(
    () => plugin.aroundCommit!(proceed, navigation, navigation.next!),
    (error) => {
      logError(error);
      proceed();
    },
  );
}

export function writeAddress({ engine, extras }: NavigationRun, next: State): void {
  const { browserUrl, state, replaceUrl = false } = extras;
  const url = browserUrl === undefined ? next.url : engine.normalizeUrl(browserUrl);
  const routerUrl = url === next.url ? undefined : next.url;
  const { keepsSpelling, entry } = engine.options.history;
  const spelled = keepsSpelling ? spelledLike(engine, url, (extras as LinkExtras).href ?? entry.url) : url;
  engine.addressBar.write({ url: spelled, routerUrl, state }, replaceUrl);
}

/** Changes the address, the state and the views in one go. Only the first step can fail, so they are never at odds. */
export function commit(navigation: NavigationRun, next: State, tableVersion: number): void {
  const { engine, extras, request } = navigation;
  if (navigation.isOver) return;
  try {
    // With `skipLocationChange` the address goes back to the entry that the views showed. After a redirect it stays
    // where the redirected navigation had it, which matters if that was a Back.
    if (extras.skipLocationChange) {
      if (!request.trail) engine.addressBar.restore();
    } else if (engine.options.urlUpdateStrategy !== 'eager') writeAddress(navigation, next);
  } catch (error) {
    return navigation.fail(error);
  }
  engine.addressBar.accept();

  navigation.commit(() => {
    const due = engine.show(next, tableVersion);
    for (const plugin of engine.plugins) safely(() => plugin.onCommit?.(navigation));
    for (const changes of due) changes.emit();
    if (engine.events.observed) emitActivationEnd(navigation, next.root);
  });
}

function emitActivationEnd(navigation: NavigationRun, parent: Snapshot): void {
  if (parent.failure || !parent.children.length) return;
  for (const snapshot of parent.children) {
    emitActivationEnd(navigation, snapshot);
    navigation.emit('ActivationEnd', { snapshot });
  }
  navigation.emit('ChildActivationEnd', { snapshot: parent });
}
