// Turns targets into URLs against what a router shows.

import type { UrlExtras } from '../api/router.js';
import type { LooseTarget, OutletTargets } from '../api/target.js';
import type { State } from '../match/router-state.js';
import type { Snapshot } from '../match/snapshot.js';
import { onlyClosesOutlets } from '../target/closing.js';
import { placeOutlets } from '../target/outlets.js';
import { resolveTarget, type TargetContext } from '../target/resolve.js';
import type { ActiveRoute, Origin } from '../target/scope.js';
import { branchOfRoute, toRoot } from '../url/branch.js';
import { containsTree, type IsActiveOptions } from '../url/contains.js';
import { UrlTree } from '../url/tree.js';
import type { Core } from './core.js';

/** The URL that targets build on. After `resetConfig` the snapshots hold the old routes, so it is laid over the new. */
export function shownOrigin(core: Core): Origin {
  return (core.hasNewTable && sketchOrigin(core, core.state.tree)) || core.state;
}

export function sketchOrigin(core: Core, tree: UrlTree | undefined): Origin | undefined {
  const root = tree && core.scope.sketch(tree);
  return root && { tree, root };
}

export function createUrlTree(
  core: Core,
  target: LooseTarget,
  extras: UrlExtras,
  context?: Partial<TargetContext>,
): UrlTree {
  const { relativeTo } = extras;
  const whole: TargetContext = {
    scope: core.scope,
    readOrigin: () => shownOrigin(core),
    relativeTo: (relativeTo && 'snapshot' in relativeTo ? relativeTo.snapshot : (relativeTo ?? undefined)) as
      Snapshot | undefined,
    defaultQueryParamsHandling: core.options.defaultQueryParamsHandling,
    ...context,
  };
  const tree = resolveTarget(target, extras, whole);
  return core.urlHooks?.finishTarget(tree, target, extras, whole) ?? tree;
}

/**
 * Every URL contains that of a link which only closes outlets, and a screen reader would announce "Close, current page".
 * So such a link is never active, unless the app has said how to compare it, which any key of `options` does.
 */
export function canBeActive(target: LooseTarget, options: IsActiveOptions, extras?: UrlExtras): boolean {
  return Object.values(options).some(Boolean) || !onlyClosesOutlets(target, extras);
}

/** What a link must find in the URL to be active: its target, without what it would only carry along. */
export function treeToFind(
  core: Core,
  target: LooseTarget,
  extras: UrlExtras,
  { exact, paths = exact ? 'exact' : 'subset' }: IsActiveOptions,
  context?: Partial<TargetContext>,
): UrlTree {
  return createUrlTree(core, target, extras, { ...context, dropsOpenOutlets: paths === 'subset' });
}

/** Whether a link is active at `shown`. `link` is what `treeToFind` has given. */
export function isActiveAt(core: Core, shown: UrlTree, link: UrlTree, options: IsActiveOptions): boolean {
  return (
    containsTree(shown, link, options, core.options.caseSensitive) && !core.urlHooks?.rulesOut(shown, link, options)
  );
}

/** The URL of a matched state, with outlets opened where its routes declare them. */
export function openOutlets(core: Core, { root, tree }: State, outlets: OutletTargets): UrlTree {
  const branch = branchOfRoute<ActiveRoute>(root);
  placeOutlets(branch, outlets, core.scope, true);
  return new UrlTree(toRoot(branch), tree.queryParams, tree.fragment);
}
