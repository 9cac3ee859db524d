import { isShown, treeToFind } from '../navigation/links.js';
import type { Live } from '../navigation/live-route.js';
import type { NavigationExtras } from '../navigation/router.js';
import { report } from '../support/errors.js';
import { select, type Store } from '../support/store.js';
import type { Target } from '../target/target.js';
import type { IsActiveOptions } from '../url/contains.js';
import { isForRouter, type Click } from './click.js';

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
  /** Navigates, unless the click is one for the browser. */
  follow(click: Click, anchor: Element): void;
}

/** All that a link does, for one that stands in the view of `route`. */
export function createLink(route: Live, target: Target, options: LinkOptions): Link {
  const { core, router } = route;
  const extras = { ...options, relativeTo: options.relativeTo ?? (route.parent && route) };
  const activeOptions = { exact: options.exact, ...options.activeOptions };
  let last: LinkState | undefined;
  let lastSeen: unknown;
  let hasReported = false;

  function compute(): LinkState {
    try {
      const isActive = isShown(core, treeToFind(core, target, extras, activeOptions), activeOptions);
      return { href: router.href(extras.browserUrl ?? target, extras.browserUrl ? {} : extras), isActive };
    } catch (error) {
      // A target may rightly make no sense before the first page, or in a view that has been left.
      if (!hasReported && core.hasNavigated && route.isActive) {
        hasReported = true;
        report(error);
      }
      return { href: undefined, isActive: false };
    }
  }

  return {
    state: select(core.viewChanges, () => {
      if (lastSeen !== core.state) {
        lastSeen = core.state;
        const next = compute();
        if (next.href !== last?.href || next.isActive !== last?.isActive) last = next;
      }
      return last!;
    }),
    follow(click, anchor) {
      if (!isForRouter(click, anchor)) return;
      click.preventDefault();
      router.navigate(target, extras).catch(report);
    },
  };
}
