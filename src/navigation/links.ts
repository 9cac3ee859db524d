import type { NavigationExtras, UrlExtras } from '../api/router.js';
import type { ObjectTarget, OutletTargets, Target } from '../api/target.js';
import type { State } from '../match/router-state.js';
import type { Snapshot } from '../match/snapshot.js';
import { placeOutlets } from '../target/outlets.js';
import { isAmendment, resolveTarget, type TargetContext } from '../target/resolve.js';
import type { ActiveRoute, Origin } from '../target/scope.js';
import { branchOfRoute, toRoot } from '../url/branch.js';
import { containsTree, type IsActiveOptions } from '../url/contains.js';
import { checkPath } from '../url/limits.js';
import { UrlTree } from '../url/tree.js';
import type { Core } from './core.js';
import { requestFor, requestForEntry, type Request } from './request.js';

function contextOf(core: Core, { relativeTo }: UrlExtras): TargetContext {
  return {
    scope: core.scope,
    origin: shownOrigin(core),
    relativeTo: (relativeTo && 'snapshot' in relativeTo ? relativeTo.snapshot : (relativeTo ?? undefined)) as
      Snapshot | undefined,
    defaultQueryParamsHandling: core.options.defaultQueryParamsHandling,
  };
}

/** After `resetConfig` the snapshots hold the old table's routes, so the URL is laid over the new one. */
function shownOrigin(core: Core): Origin {
  return (core.hasNewTable && sketchOrigin(core, core.state.tree)) || core.state;
}

function sketchOrigin(core: Core, tree: UrlTree | undefined): Origin | undefined {
  const root = tree && core.scope.sketch(tree);
  return root && { tree, root };
}

export function createUrlTree(core: Core, target: Target, extras: UrlExtras): UrlTree {
  return resolveTarget(target, extras, contextOf(core, extras));
}

/** The target without the outlets whose place only matching can show, and those outlets. */
export function createOpenEndedTree(
  core: Core,
  target: Target,
  extras: UrlExtras,
): [UrlTree, OutletTargets | undefined] {
  let unplaced: OutletTargets | undefined;
  const tree = resolveTarget(target, extras, {
    ...contextOf(core, extras),
    onUnplaced: (outlets) => (unplaced = outlets),
  });
  return [tree, unplaced];
}

/** The URL of a matched state, with outlets opened where its routes declare them. */
export function openOutlets(core: Core, { root, tree }: State, outlets: OutletTargets): UrlTree {
  const branch = branchOfRoute<ActiveRoute>(root);
  placeOutlets(branch, outlets, core.scope, true);
  const url = new UrlTree(toRoot(branch), tree.queryParams, tree.fragment);
  checkPath(url.root);
  return url;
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
  const context = contextOf(core, extras);
  const { transition } = core;
  // What a guard asks for takes the place of its navigation, and does not add to it.
  const underWay = transition && !transition.hasEnded && !core.caller ? transition : undefined;
  const amends = isAmendment(target);
  const merges = (extras.queryParamsHandling ?? core.options.defaultQueryParamsHandling) === 'merge';

  // An amendment or a merge builds on what is about to show, so that two in one tick both count.
  let { origin } = context;
  const upcoming = underWay?.next?.tree ?? underWay?.request.tree;
  // So does a new page after an amendment, or it would bring back an outlet that was just closed.
  const followsAmendment = underWay?.request.isAmendment && (target as ObjectTarget).to !== undefined;
  if (amends || followsAmendment)
    origin = underWay?.next ?? sketchOrigin(core, upcoming ?? deepLinkFor(core, target)) ?? origin;
  else if (merges && upcoming) origin = { tree: upcoming, root: origin.root };

  const amended = amends ? underWay : undefined;
  const waiting = amended && !amended.next ? amended.request.unplaced : undefined;
  let unplaced = waiting && { ...waiting, ...(target as ObjectTarget).outlets };
  const onUnplaced = (outlets: OutletTargets): void => void (unplaced = { ...unplaced, ...outlets });
  const tree = resolveTarget(target, extras, { ...context, origin, onUnplaced });

  if (amended) {
    const { replaceUrl, skipLocationChange, state } = amended.extras;
    extras = { replaceUrl, skipLocationChange, state, ...extras };
  }
  const request = requestFor(core, tree, extras);
  return amends || unplaced ? { ...request, isAmendment: amends, unplaced } : request;
}

/** While no page has shown, there is only the history's URL to amend. Commands start from "/", as in Angular. */
function deepLinkFor(core: Core, target: Target): UrlTree | undefined {
  return core.hasNavigated || Array.isArray(target) ? undefined : requestForEntry(core, 'imperative').tree;
}
