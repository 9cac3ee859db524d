import { shownBelow } from '../match/router-state.js';
import type { Snapshot } from '../match/snapshot.js';
import { routerError } from '../support/errors.js';
import { commit, commitThroughPlugins, writeAddress } from './commit.js';
import { loadFreshDocument } from './fresh-document.js';
import { runGuards } from './guards.js';
import { openOutlets } from './links.js';
import { loadRoutes } from './load.js';
import { detourOf } from './missing.js';
import type { NavigationRun } from './navigation-run.js';
import { planChange, type Plan } from './plan.js';
import { recognizeUrl } from './url-hooks.js';

/**
 * The steps of a navigation: match, guard, load, commit. It awaits only what is a promise, so with nothing to wait for
 * it runs in one go. The promise never rejects: the navigation takes every error.
 */
export async function runPipeline(navigation: NavigationRun): Promise<void> {
  const { engine, request, extras } = navigation;
  if (navigation.isOver) return;
  try {
    const tree = request.tree ?? engine.parseUrl(request.url);
    const tableVersion = engine.table.version;
    const matching = recognizeUrl(navigation, tree, request.url);
    let next = matching instanceof Promise ? await matching : matching;
    if (next && request.unplaced && !next.failedRoute)
      next = await recognizeUrl(navigation, openOutlets(engine, next, request.unplaced));
    if (navigation.isOver) return;
    if (!next) throw routerError('no-match', request.url);
    navigation.aimAt(next);

    const recognized = { urlAfterRedirects: next.url, state: next };
    if (engine.options.urlUpdateStrategy === 'eager' && !extras.skipLocationChange) writeAddress(navigation, next);
    navigation.emitStep('RoutesRecognized', recognized);
    navigation.emitStep('GuardsCheckStart', recognized);
    if (navigation.isOver) return;

    const plan = planChange(engine, next.root, request.isReload ?? false);
    const guarding = runGuards(navigation, next, plan);
    const shouldActivate = guarding instanceof Promise ? await guarding : guarding;
    navigation.emitStep('GuardsCheckEnd', { urlAfterRedirects: next.url, state: next, shouldActivate });
    if (!shouldActivate) navigation.cancel('GuardRejected');
    if (navigation.isOver) return;

    const commitNow = (): void => commit(navigation, next, tableVersion);
    // A plug-in may hold the commit back, and data may be invalidated meanwhile.
    const commitIfCurrent = (): void =>
      hasOutdatedData(navigation) ? void loadThen(navigation, plan, [], commitNow) : commitNow();
    void loadThen(navigation, plan, plan.entering, () => commitThroughPlugins(navigation, commitIfCurrent));
  } catch (thrown) {
    navigation.endWith(thrown);
  }
}

/** Loads the routes entered, and any cached data that is outdated by then. It calls `proceed` if the navigation goes on. */
async function loadThen(
  navigation: NavigationRun,
  plan: Plan,
  entering: readonly Snapshot[],
  proceed: () => void,
): Promise<void> {
  const next = navigation.next!;
  try {
    const loading = entering.length || navigation.engine.dataCache ? loadRoutes(navigation, next, entering) : undefined;
    let staleCode = loading instanceof Promise ? await loading : loading;
    const detour =
      next.failedRoute &&
      shownBelow(next.root)
        .map(({ error }) => detourOf(error))
        .find(Boolean);
    if (detour) staleCode ??= await detour(navigation, plan);
    if (staleCode) await loadFreshDocument(navigation, plan, staleCode.error);
    if (hasOutdatedData(navigation)) void loadThen(navigation, plan, [], proceed);
    else if (!navigation.isOver) proceed();
  } catch (thrown) {
    navigation.endWith(thrown);
  }
}

function hasOutdatedData({ isOver, engine, next }: NavigationRun): boolean | undefined {
  return !isOver && engine.dataCache?.isOutdated(next!);
}
