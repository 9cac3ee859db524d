import type { AnyData } from '../api/infer/route-types.js';
import type { Router } from '../api/router.js';
import type { RouteSnapshot } from '../api/snapshot.js';
import { shownBelow, type State } from '../match/router-state.js';
import type { Snapshot } from '../match/snapshot.js';
import { isNamed, primaryChain } from '../match/walk.js';
import { createUrlTree, type Core } from '../navigation/index.js';
import { EMPTY } from '../support/records.js';
import { select, type Store } from '../support/store.js';
import { branchAt, branchOfRoute, toRoot } from '../url/branch.js';
import { UrlTree } from '../url/tree.js';
import { rootOf } from './attach.js';

/** One of the routes that an outlet shows inside each other. */
export interface Breadcrumb {
  /** The URL that shows this route and nothing below it, as a link's target. */
  readonly to: UrlTree;
  readonly href: string;
  /** Undefined if the route has no title of its own. */
  readonly title: string | undefined;
  /** Its own static and resolved data, and none that it inherits. */
  readonly data: AnyData;
  readonly route: RouteSnapshot;
}

/** The routes that the page shows, or a named outlet, from the outermost in. */
export function breadcrumbsOf(router: Router, outlet = 'primary'): Store<readonly Breadcrumb[]> {
  const { core } = rootOf(router);
  let last: { state: State; crumbs: readonly Breadcrumb[] } | undefined;
  return select(core.viewChanges, () => {
    const { state } = core;
    if (last?.state !== state)
      last = { state, crumbs: chainOf(state.root, outlet).map((route, _, chain) => crumbOf(core, route, chain)) };
    return last.crumbs;
  });
}

function chainOf(root: Snapshot, outlet: string): Snapshot[] {
  const shown = shownBelow(root);
  const first = outlet === 'primary' ? root : shown.find((route) => route.outlet === outlet);
  return first ? primaryChain(first).filter((route) => shown.includes(route)) : [];
}

function crumbOf(core: Core, route: Snapshot, chain: readonly Snapshot[]): Breadcrumb {
  const { data, title } = route.routeConfig!;
  const { root, tree } = core.state;
  const isBelowUrl = chain.slice(chain.indexOf(route) + 1).some(({ url }) => url.length > 0);

  // The outlets that this route and those above it have stay open.
  const branch = branchOfRoute(root);
  if (isBelowUrl) branchAt(branch, route)!.children.delete('primary');
  // The query belongs to the page, so it goes only where the page changes.
  const keepsQuery = !isBelowUrl || isNamed(chain[0]!);
  const to = createUrlTree(core, new UrlTree(toRoot(branch), keepsQuery ? tree.queryParams : EMPTY), EMPTY);

  return {
    to,
    href: core.router.history.toHref(core.serializeUrl(to)),
    title: typeof title === 'function' ? route.resolved?.title : title,
    data: { ...data, ...route.resolved?.data },
    route,
  };
}
