import { isCatchAll } from '../match/placed-route.js';
import { remainderOf } from '../match/remainder.js';
import type { Failure, RouteMatch } from '../match/route-match.js';
import { shownBelow } from '../match/router-state.js';
import { Search } from '../match/search.js';
import { missingRoutesIn, replaceSnapshot, snapshotTree, type Snapshot } from '../match/snapshot.js';
import { flatten, isNamed } from '../match/walk.js';
import { ignore, type MaybePromise } from '../support/async.js';
import { routerError } from '../support/errors.js';
import { branchOfRoute, toRoot } from '../url/branch.js';
import { fallbackFor } from './core.js';
import { runGuards } from './guards.js';
import { loadRoutes } from './load.js';
import { DETOUR, detourOf } from './missing.js';
import type { NavigationRun } from './navigation-run.js';
import { planChange, type Plan } from './plan.js';
import { searchWithApp } from './recognize.js';

/**
 * Throw this in a guard or a resolver when the record that the URL names does not exist. The nearest `**` route then shows
 * in that outlet, or else the error view, and a server answers 404.
 */
export function notFound(): Error {
  return Object.assign(routerError('not-found'), { status: 404, [DETOUR]: showCatchAlls });
}

async function showCatchAlls(navigation: NavigationRun, firstPlan: Plan): Promise<Failure | void> {
  const { engine } = navigation;
  const next = navigation.next!;
  const plans = [firstPlan];
  const withErrorView = new Set<Snapshot>();

  // The guards and resolvers of a `**` may throw `notFound()` too.
  for (;;) {
    const missing = shownBelow(next.root).find((route) => detourOf(route.error) && !withErrorView.has(route));
    if (!missing || navigation.isOver) return undefined;

    if (!(await replaceByCatchAll(navigation, missing, missing))) {
      const errorComponent = fallbackFor(engine, missing, 'errorComponent');
      if (errorComponent === undefined) return navigation.fail(missing.error);
      missing.setComponent(errorComponent);
      withErrorView.add(missing);
      continue;
    }

    // The guards that have been asked, and the data that has been loaded, still count.
    const whole = planChange(engine, next.root, firstPlan.isReload);
    const plan = {
      ...whole,
      leaving: whole.leaving.filter(
        ({ route }) => !plans.some(({ leaving }) => leaving.some((left) => left.route === route)),
      ),
      entering: whole.entering.filter((route) => !plans.some(({ entering }) => entering.includes(route))),
    };
    plans.push(plan);
    if (!(await runGuards(navigation, next, plan))) return navigation.cancel('GuardRejected');
    const staleCode = await loadRoutes(navigation, next, plan.entering);
    if (staleCode) return staleCode;
  }
}

/** Looks beside `route`, and then beside each route above it, up to the start of its named outlet. */
async function replaceByCatchAll(navigation: NavigationRun, route: Snapshot, missing: Snapshot): Promise<boolean> {
  const { parent } = route;
  if (!parent) return false;
  const standIn = await matchCatchAll(navigation, route, missing);
  if (standIn) replaceSnapshot(route, standIn, missing);
  return standIn ? true : !isNamed(route) && replaceByCatchAll(navigation, parent, missing);
}

/** Offers all that `route` and its children have taken of the URL to the `**` routes beside it, also below empty paths. */
function matchCatchAll(
  navigation: NavigationRun,
  route: Snapshot,
  missing: Snapshot,
): MaybePromise<Snapshot | undefined> {
  const { engine } = navigation;
  const { tree } = navigation.next!;
  const siblings = engine.table.childrenOf(route.parent!.routeConfig)!;
  const taken = toRoot(branchOfRoute(route));
  const remainder = remainderOf(route.outlet, taken.children.primary?.segments.length ? taken.children.primary : taken);
  const failed = missingRoutesIn(missing.root).map(({ routeConfig }) => routeConfig);

  function admits(match: RouteMatch): boolean {
    const config = match.routeConfig!;
    if (failed.includes(config) || config === missing.routeConfig || config.redirectTo !== undefined) return false;
    if (!match.parent!.parent && match.outlet !== route.outlet) return false;
    return (
      isBelowCatchAll(match) ||
      (match.tookNothing && config !== route.routeConfig && Boolean(config.children ?? config.loadChildren))
    );
  }

  return searchWithApp(navigation, (host) => {
    const search = new Search(Object.assign(host, { watch: () => ({ admits, won: ignore }) }), tree, false);
    const match = search.run(siblings, remainder)?.children[0];
    if (!match || !flatten(match).some(isBelowCatchAll)) return undefined;
    return snapshotTree(match, route.parent, tree, engine.options.paramsInheritanceStrategy ?? 'always', host.waitFor);
  });
}

function isBelowCatchAll(match: RouteMatch | null): boolean {
  return match !== null && (isCatchAll(match) || isBelowCatchAll(match.parent));
}
