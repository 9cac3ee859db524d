import { routerError } from '../support/errors.js';
import { checkPath } from '../url/limits.js';
import { commitThroughPlugins, writeAddress } from './commit.js';
import { runGuards } from './guards.js';
import { openOutlets } from './links.js';
import { loadRoutes } from './load.js';
import { planChange } from './plan.js';
import { recognize } from './recognize.js';
import type { Transition } from './transition.js';

/**
 * The steps of a navigation: match, guard, load, commit. It awaits only what is a promise, so with nothing to wait for
 * it runs in one go. `onThrown` takes every error and redirect, and the promise never rejects.
 */
export async function runPipeline(transition: Transition, onThrown: (thrown: unknown) => void): Promise<void> {
  const { core, request, extras } = transition;
  try {
    transition.throwIfEnded();
    const tree = request.tree ?? core.parseUrl(request.url);
    checkPath(tree.root);

    transition.tableVersion = core.table.version;
    const matching = recognize(transition, tree, request.url);
    let next = matching instanceof Promise ? await matching : matching;
    if (next && request.unplaced && !next.failedRoute)
      next = await recognize(transition, openOutlets(core, next, request.unplaced));
    if (!next) throw routerError('no-match', request.url);
    transition.next = next;

    const recognized = { urlAfterRedirects: next.url, state: next };
    transition.throwIfEnded();
    if (core.options.urlUpdateStrategy === 'eager' && !extras.skipLocationChange) writeAddress(transition, next);
    transition.report('RoutesRecognized', recognized);

    transition.report('GuardsCheckStart', recognized);
    const plan = planChange(core, next.root, request.isReload ?? false);
    const guarding = runGuards(transition, next, plan);
    const shouldActivate = guarding instanceof Promise ? await guarding : guarding;
    transition.report('GuardsCheckEnd', { urlAfterRedirects: next.url, state: next, shouldActivate });
    if (!shouldActivate) return transition.cancel('GuardRejected');

    const loading = plan.entering.length ? loadRoutes(transition, next, plan.entering, onThrown) : undefined;
    if (loading) await loading;

    transition.throwIfEnded();
    commitThroughPlugins(transition, next);
  } catch (thrown) {
    onThrown(thrown);
  }
}
