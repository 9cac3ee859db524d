import type { RouterPlugin } from '../../api/plugin.js';
import type { Routes } from '../../api/route.js';
import type { Router } from '../../api/router.js';
import { coreOf } from '../../navigation/index.js';
import { logError, routerError } from '../../support/errors.js';
import { urlOfAnchor } from '../../view/anchors.js';
import { isForRouter, type Click } from '../../view/click.js';
import { hasPage, lineageOf } from '../page.js';
import { watchIntent, watchVisible } from './links.js';
import { loadAll } from './tables.js';

export interface PreloadingOptions {
  /**
   * 'intent' (the default) loads what a link needs when it is hovered or focused. 'visible' also does so when it comes
   * into view. 'idle' also loads all routes while the browser has nothing to do.
   */
  readonly when?: 'intent' | 'visible' | 'idle';
  /** A link that is hovered or focused also has its cached resolvers run. It needs the `dataCache` plug-in. */
  readonly data?: boolean;
}

const PLAIN_CLICK: Click = {
  defaultPrevented: false,
  button: 0,
  altKey: false,
  ctrlKey: false,
  metaKey: false,
  shiftKey: false,
  preventDefault() {},
};

/** Where there is no `requestIdleCallback`. */
const IDLE_FALLBACK_MS = 200;

/** Loads lazy tables, components and data ahead of the navigation that needs them. It never changes the URL or the page. */
export function preloading({ when = 'intent', data = false }: PreloadingOptions = {}): RouterPlugin {
  if (!['intent', 'visible', 'idle'].includes(when))
    throw routerError('invalid-option', 'when', "'intent', 'visible' or 'idle'");
  return (router) => {
    if (!hasPage()) return {};
    const core = coreOf(router);
    const lifetime = new AbortController();
    const { signal } = lifetime;
    const isAllowed = (): boolean => !signal.aborted && hasDataToSpare();
    /** The table that is loaded in full, or is being loaded. */
    let walked: Routes | undefined;

    function onLink(anchor: Element, withData = false): void {
      // The user has asked for nothing yet. A navigation there will meet the same error, and show it.
      if (isAllowed()) preloadLink(router, anchor, withData).catch(() => {});
    }

    /** A navigation under way has the network first. */
    async function turn(): Promise<boolean> {
      do await whenIdle();
      while (core.navigation);
      return isAllowed();
    }

    async function walk(): Promise<void> {
      walked = router.routes;
      if (!(await loadAll(core.table, turn))) walked = undefined;
    }

    let watchNewRoots: (() => void) | undefined;
    watchIntent((anchor) => onLink(anchor, data), signal);
    return {
      onCommit() {
        // The cache may come later in the list of plug-ins, so this cannot be told any sooner.
        if (data && !core.dataCache) throw routerError('no-data-cache', 'preloading()');
        if (when === 'visible') void whenIdle().then((watchNewRoots ??= watchVisible(onLink, signal)));
        if (when === 'idle' && walked !== router.routes && isAllowed()) walk().catch(logError);
      },
      dispose: () => lifetime.abort(),
    };
  };
}

async function preloadLink(router: Router, anchor: Element, data: boolean): Promise<void> {
  const url = urlOfAnchor(router, anchor);
  const hasOptedOut = lineageOf(anchor).some((element) => element.getAttribute('data-preload') === 'false');
  if (url !== null && !hasOptedOut && isForRouter(PLAIN_CLICK, anchor))
    await router.preload(router.parseUrl(url), { data });
}

/** Offline, a load would fail, and some browsers never try a failed `import()` again. */
function hasDataToSpare(): boolean {
  // Feature-detected: connection
  const { connection, onLine } = navigator as Navigator & { connection?: { saveData?: boolean } };
  return onLine && !connection?.saveData;
}

function whenIdle(): Promise<unknown> {
  // Feature-detected: requestIdleCallback
  return new Promise((resolve) =>
    typeof requestIdleCallback === 'function' ? requestIdleCallback(resolve) : setTimeout(resolve, IDLE_FALLBACK_MS),
  );
}
