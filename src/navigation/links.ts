import type { Snapshot } from '../match/snapshot.js';
import { isAmendment, resolveTarget, type TargetContext } from '../target/resolve.js';
import type { Origin } from '../target/scope.js';
import type { OutletTargets, Target } from '../target/target.js';
import { containsTree, type IsActiveOptions } from '../url/contains.js';
import type { UrlTree } from '../url/tree.js';
import type { Core } from './core.js';
import type { NavigationExtras, UrlExtras } from './router.js';
import { requestFor } from './schedule.js';
import type { Request } from './transition.js';

function contextOf(core: Core, { relativeTo }: UrlExtras): TargetContext {
  return {
    scope: core.scope,
    origin: core.state,
    relativeTo: (relativeTo && 'snapshot' in relativeTo ? relativeTo.snapshot : (relativeTo ?? undefined)) as
      Snapshot | undefined,
    defaultQueryParamsHandling: core.options.defaultQueryParamsHandling,
  };
}

export function createUrlTree(core: Core, target: Target, extras: UrlExtras): UrlTree {
  return resolveTarget(target, extras, contextOf(core, extras));
}

/** What a link must find in the URL to be active: its target, without what it would only carry along. */
export function treeToFind(core: Core, target: Target, extras: UrlExtras, options: IsActiveOptions): UrlTree {
  const dropsOpenOutlets = (options.paths ?? (options.exact ? 'exact' : 'subset')) === 'subset';
  return resolveTarget(target, extras, { ...contextOf(core, extras), dropsOpenOutlets });
}

export function isShown(core: Core, tree: UrlTree, options: IsActiveOptions): boolean {
  return containsTree(core.state.tree, tree, options, core.options.caseSensitive);
}

export function requestForTarget(core: Core, target: Target, extras: NavigationExtras): Request {
  let unplaced: OutletTargets | undefined;
  const context = contextOf(core, extras);
  const tree = resolveTarget(target, extras, {
    ...context,
    origin: originFor(core, target, extras),
    onUnplaced: (outlets) => (unplaced = outlets),
  });
  const request = requestFor(core, tree, extras);
  return unplaced ? { ...request, unplaced } : request;
}

/** An amendment or a merge builds on the navigation under way, so that two in one tick both count. */
function originFor(core: Core, target: Target, extras: UrlExtras): Origin {
  const { transition, state } = core;
  const tree = transition?.next?.tree ?? transition?.request.tree;
  // What a guard asks for takes the place of its navigation, and does not add to it.
  if (!tree || transition!.hasEnded || core.caller) return state;
  if (isAmendment(target)) {
    const root = transition!.next?.root ?? core.scope.sketch(tree);
    return root ? { tree, root } : state;
  }
  const handling = extras.queryParamsHandling ?? core.options.defaultQueryParamsHandling;
  return handling === 'merge' ? { tree, root: state.root } : state;
}
