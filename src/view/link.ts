import type { NavigationExtras } from '../api/router.js';
import type { HrefTarget, LooseTarget } from '../api/target.js';
import type { State } from '../match/router-state.js';
import {
  canBeActive,
  createUrlTree,
  isActiveAt,
  shownOrigin,
  treeToFind,
  type RouteInstance,
} from '../navigation/index.js';
import { logError } from '../support/errors.js';
import { select, type Store } from '../support/store.js';
import { isHrefTarget, safeHref } from '../target/href.js';
import type { TargetContext } from '../target/resolve.js';
import type { IsActiveOptions } from '../url/contains.js';
import { hasNamedOutlets, UrlTree } from '../url/tree.js';
import { isForRouter, type Click } from './click.js';
import { memoizeByOrigin } from './link-memo.js';
import { trackNavigation } from './under-way.js';

export interface LinkOptions extends NavigationExtras {
  /** Active only on this very URL. By default a link is also active below it. */
  readonly exact?: boolean | undefined;
  /** Finer rules for when the link is active. */
  readonly activeOptions?: IsActiveOptions | undefined;
}

export interface LinkState {
  /** Undefined if the target is faulty. The error is logged, and the page around the link lives on. */
  readonly href: string | undefined;
  readonly isActive: boolean;
}

export interface Link {
  /** Its value keeps its identity until the href or the active state changes. */
  readonly state: Store<LinkState>;
  /** The state as a server renders it, which is never told the URL's fragment. */
  serverState(): LinkState;
  /**
   * Navigates, unless the click is one for the browser. `setPending` hears when that starts and ends. The binding keeps
   * this value, as it makes a link anew when the target changes, and no other link has to hear of it.
   */
  follow(click: Click, anchor: Element, setPending: (isPending: boolean) => void): void;
}

interface Destination {
  readonly href: string;
  /** What the URL must contain for the link to be active. Without one, the link never is. */
  readonly tree?: UrlTree;
}

/** All that a link does, for one that stands in the view of `route`. */
export function createLink(route: RouteInstance, target: LooseTarget | HrefTarget, options: LinkOptions): Link {
  const { core, router } = route;
  const extras = { ...options, relativeTo: options.relativeTo ?? (route.parent && route) };
  const activeOptions = { exact: options.exact, ...options.activeOptions };
  let last: LinkState | undefined;
  let lastSeen: State | undefined;
  let onServer: LinkState | undefined;
  let hasLogged = false;

  function locate(readOrigin: TargetContext['readOrigin']): Destination {
    if (isHrefTarget(target)) return { href: safeHref(target) };
    const { browserUrl } = extras;
    const context = { readOrigin };
    // The app's serializer, or a route of the app's choice, may bring in more than resolving the target reads.
    if (core.options.urlSerializer || options.relativeTo) readOrigin('all');
    const tree = createUrlTree(core, target, extras, context);
    const href = router.history.toHref(
      core.serializeUrl(browserUrl ? createUrlTree(core, browserUrl, {}, context) : tree),
    );
    if (!canBeActive(target, activeOptions, extras)) return { href };
    return {
      href,
      tree: hasNamedOutlets(tree.root) ? treeToFind(core, target, extras, activeOptions, context) : tree,
    };
  }
  const locateNow = memoizeByOrigin(route, locate);

  function stateAt(shown: UrlTree, findDestination: () => Destination): LinkState {
    try {
      const { href, tree } = findDestination();
      return unlessSame(href, !!tree && isActiveAt(core, shown, tree, activeOptions));
    } catch (error) {
      // A target may rightly make no sense before the first page, or in a view that has been left.
      if (!hasLogged && core.hasNavigated && route.isActive) {
        hasLogged = true;
        logError(error);
      }
      return unlessSame(undefined, false);
    }
  }

  function unlessSame(href: string | undefined, isActive: boolean): LinkState {
    return last && last.href === href && last.isActive === isActive ? last : { href, isActive };
  }

  function read(): LinkState {
    if (lastSeen !== core.state) {
      lastSeen = core.state;
      last = stateAt(core.state.tree, locateNow);
    }
    return last!;
  }

  return {
    state: select(core.viewChanges, read),
    serverState() {
      const current = read();
      const { root, queryParams, fragment } = core.state.tree;
      if (fragment === null) return current;
      const tree = new UrlTree(root, queryParams);
      return (onServer ??= stateAt(tree, () => locate(() => ({ tree, root: shownOrigin(core).root }))));
    },
    follow(click, anchor, setPending) {
      if (isHrefTarget(target) || !isForRouter(click, anchor)) return;
      click.preventDefault();
      const result = core.navigateFromShown(target, extras);
      // A faulty target starts nothing, and leaves another navigation under way.
      if (core.navigation?.result === result) trackNavigation(router, setPending);
      result.catch(logError);
    },
  };
}
