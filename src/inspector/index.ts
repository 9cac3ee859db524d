import type { RouterPlugin } from '../api/plugin.js';
import type { DataCache } from '../data/cache.js';
import { coreOf } from '../navigation/index.js';
import { routerError } from '../support/errors.js';
import { activeTab } from './active-tab.js';
import { cacheTab } from './cache-tab.js';
import { explainTab } from './explain-tab.js';
import { watchForIdle } from './idle-tasks.js';
import { LiveTable } from './live-table.js';
import { createPanel } from './panel.js';
import { routesTab } from './routes-tab.js';
import { timelineTab } from './timeline-tab.js';
import { Timeline } from './timeline.js';

interface InspectorOptions {
  /** Start with the panel open. Default: false. */
  readonly open?: boolean;
  /** How many navigations the timeline keeps. Default: 50. */
  readonly limit?: number;
}

/** A panel for development: the route tree, the active routes, a timeline, why a URL matches, and the cache. */
export function inspector({ open = false, limit = 50 }: InspectorOptions = {}): RouterPlugin {
  if (!Number.isInteger(limit) || limit < 1) throw routerError('invalid-option', 'limit', 'a whole number from 1 up');

  return (router) => {
    if (typeof document === 'undefined') return undefined;
    const timeline = new Timeline(limit);
    const core = coreOf(router);
    const table = new LiveTable(core, () => panel.refresh());
    const panel = createPanel(
      [routesTab(table), activeTab(router), timelineTab(timeline), explainTab(router, table)],
      open,
    );
    // The cache may come later in the list of plug-ins.
    queueMicrotask(() => core.dataCache && panel.add(cacheTab(core.dataCache as DataCache, table, panel.refresh)));

    router.events.subscribe((event) => {
      timeline.onEvent(event);
      if (event.type === 'RouteConfigLoadEnd') table.forget();
      panel.refresh();
    });
    return {
      onTask(task, navigation) {
        const end = timeline.onTask(task, navigation);
        const wasIdle = watchForIdle(task, core.dataCache as DataCache | undefined);
        panel.refresh();
        return () => {
          end(wasIdle());
          panel.refresh();
        };
      },
      dispose: panel.remove,
    };
  };
}
