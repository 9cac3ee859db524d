import type { RouterPlugin } from '../../api/plugin.js';
import type { Navigation } from '../../api/router.js';
import { ownsWindow } from '../../history/history.js';
import { coreOf, type Core } from '../../navigation/index.js';
import { shownScene, type RouterScene } from '../outlets.js';
import { hasPage } from '../page.js';
import { ScrollEngine } from './engine.js';
import { checkOptions, RouteScroller, type Arrival, type ScrollRestorationOptions } from './scroller.js';

/** Restores the window and nested containers for each history entry, and starts a new page at its top or its anchor. */
export function scrollRestoration(options: ScrollRestorationOptions = {}): RouterPlugin {
  checkOptions(options);
  return (router) => {
    if (!hasPage()) return {};
    const core = coreOf(router);
    const engine = new ScrollEngine({ ...options, isWindowHistory: ownsWindow(router.history) });
    const scroller = new RouteScroller<RouterScene>(engine, ({ live }) => live!.isKeptAlive);
    core.pending.changes.listen(() =>
      scroller.onCoversChange(scroller.shown ? coveredPlaces(scroller.shown.root) : []),
    );
    router.events.subscribe((event) => {
      const { navigation } = core;
      if (event.type === 'NavigationSkipped' && navigation?.id === event.id)
        scroller.onSkip(arrivalOf(core, navigation));
    });
    return {
      onCommit: (navigation) => scroller.onArrival(arrivalOf(core, navigation)),
      dispose: () => engine.dispose(),
    };
  };
}

function arrivalOf({ root, router }: Core, { trigger, extras }: Navigation): Arrival<RouterScene> {
  return { root: shownScene(root), url: router.url, entryKey: router.history.entry.key, trigger, extras };
}

function coveredPlaces({ live, children }: RouterScene, above: readonly string[] = []): string[][] {
  const own = [...(live!.core.pending.coversIn(live!)?.keys() ?? [])].map((outlet) => [...above, outlet]);
  return [...own, ...children.flatMap((child) => coveredPlaces(child, [...above, child.snapshot.outlet]))];
}
