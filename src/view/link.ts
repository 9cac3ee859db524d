import type { NavigationExtras } from '../api/router.js';
import type { Target } from '../api/target.js';
import { State } from '../match/router-state.js';
import type { Core } from '../navigation/core.js';
import { createUrlTree, isShown, treeToFind } from '../navigation/links.js';
import type { RouteInstance } from '../navigation/route-instance.js';
import { logError } from '../support/errors.js';
import { select, type Store } from '../support/store.js';
import type { IsActiveOptions } from '../url/contains.js';
import { hasNamedOutlets, UrlTree } from '../url/tree.js';
import { isForRouter, type Click } from './click.js';
import { memoizeForTarget } from './link-memo.js';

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
  /** Navigates, unless the click is one for the browser. */
  follow(click: Click, anchor: Element): void;
}

/** All that a link does, for one that stands in the view of `route`. */
export function createLink(route: RouteInstance, target: Target, options: LinkOptions): Link {
  const { core, router } = route;
  const extras = { ...options, relativeTo: options.relativeTo ?? (route.parent && route) };
  const activeOptions = { exact: options.exact, ...options.activeOptions };
  let last: LinkState | undefined;
  let lastSeen: State | undefined;
  let onServer: LinkState | undefined;
  let hasReported = false;

  function locate(at: Core): { href: string; tree: UrlTree } {
    const { browserUrl } = extras;
    const tree = createUrlTree(at, target, extras);
    return {
      href: router.history.toHref(at.serializeUrl(browserUrl ? createUrlTree(at, browserUrl, {}) : tree)),
      tree: hasNamedOutlets(tree.root) ? treeToFind(at, target, extras, activeOptions) : tree,
    };
  }
  const locateNow = memoizeForTarget(route, target, options, () => locate(core));

  function compute(at: Core): LinkState {
    try {
      const { href, tree } = at === core ? locateNow() : locate(at);
      return unlessSame(href, isShown(at, tree, activeOptions));
    } catch (error) {
      // A target may rightly make no sense before the first page, or in a view that has been left.
      if (!hasReported && core.hasNavigated && route.isActive) {
        hasReported = true;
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
      last = compute(core);
    }
    return last!;
  }

  return {
    state: select(core.viewChanges, read),
    serverState() {
      const current = read();
      return core.state.tree.fragment === null ? current : (onServer ??= compute(withoutFragment(core)));
    },
    follow(click, anchor) {
      if (!isForRouter(click, anchor)) return;
      click.preventDefault();
      router.navigate(target, extras).catch(logError);
    },
  };
}

function withoutFragment(core: Core): Core {
  const { url, tree, root } = core.state;
  const state = new State(url, new UrlTree(tree.root, tree.queryParams), root);
  return Object.create(core, { state: { value: state } }) as Core;
}
