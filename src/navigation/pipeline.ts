import { shownBelow } from '../match/router-state.js';
import { routerError } from '../support/errors.js';
import { commit, commitThroughPlugins, writeAddress } from './commit.js';
import { loadFreshDocument } from './fresh-document.js';
import { runGuards } from './guards.js';
import { openOutlets } from './links.js';
import { loadRoutes } from './load.js';
import { detourOf } from './missing.js';
import type { NavigationRun } from './navigation-run.js';
import { planChange } from './plan.js';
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

    const loading = plan.entering.length || engine.dataCache ? loadRoutes(navigation, next, plan.entering) : undefined;
    let staleCode = loading instanceof Promise ? await loading : loading;
    const detour =
      next.failedRoute &&
      shownBelow(next.root)
        .map(({ error }) => detourOf(error))
        .find(Boolean);
    if (detour) staleCode ??= await detour(navigation, plan);
    if (staleCode) await loadFreshDocument(navigation, plan, staleCode.error);
    if (!navigation.isOver) commitThroughPlugins(navigation, () => commit(navigation, next, tableVersion));
  } catch (thrown) {
    navigation.endWith(thrown);
  }
}
