import type { BehaviorExtras, NavigationTrigger } from '../api/router.js';
import type { OutletTargets } from '../api/target.js';
import { checkLimit } from '../url/limits.js';
import type { UrlTree } from '../url/tree.js';
import type { Core } from './core.js';

/** What a navigation is asked to do. */
export interface Request {
  readonly url: string;
  /** Absent if `url` came from the history and could not be read. */
  readonly tree: UrlTree | undefined;
  readonly extras: BehaviorExtras;
  readonly trigger?: NavigationTrigger;
  /** Every guard and resolver runs again. */
  readonly isReload?: boolean;
  /** Its target changed only a part of the URL. */
  readonly isAmendment?: boolean;
  /** Outlets to open once matching has shown where they belong. */
  readonly unplaced?: OutletTargets | undefined;
  /** The URLs whose guards redirected here. */
  readonly trail?: readonly string[];
}

export function requestFor(core: Core, tree: UrlTree, extras: BehaviorExtras): Request {
  const url = core.serializeUrl(tree);
  checkLimit('characters', url.length);
  return { url, tree, extras };
}

/** Asks for whatever the history's entry holds. */
export function requestForEntry(core: Core, trigger: NavigationTrigger): Request {
  const { url, routerUrl, state } = core.options.history.entry;
  const extras = { replaceUrl: true, state, browserUrl: routerUrl && url };
  try {
    return { ...requestFor(core, core.parseUrl(routerUrl ?? url), extras), trigger };
  } catch {
    // The pipeline reads it again, and fails as any navigation does.
    return { url: routerUrl ?? url, tree: undefined, extras, trigger };
  }
}

/** It leaves the history as it is, even where the views were reached with `skipLocationChange`. */
export function requestForReload(core: Core): Request {
  const { url, tree } = core.state;
  // The navigation that it supersedes may have moved the address already.
  if (core.hasNavigated) core.addressBar.restore();
  const entry = requestForEntry(core, 'imperative');
  const isOnEntry = !core.hasNavigated || entry.url === url;
  return { ...(isOnEntry ? entry : { url, tree, extras: { skipLocationChange: true } }), isReload: true };
}
