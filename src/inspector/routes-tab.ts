import type { Analysis } from '../analysis/index.js';
import { h, pathElement, redraw } from './dom.js';
import type { LiveTable } from './live-table.js';
import type { Tab } from './parts.js';
import { createRouteMap, type MapNote } from './route-map.js';
import { describeRoute } from './route-row.js';

export function routesTab(table: LiveTable): Tab {
  const map = createRouteMap({ h, redraw, pathElement, describeRoute });
  let linted: Analysis | undefined;
  let notes: readonly MapNote[] = [];
  return {
    name: 'Routes',
    element: map.element,
    update() {
      const { analysis } = table;
      if (linted !== analysis) notes = analysis.lint();
      linted = analysis;
      const actionFor = table.loadControl.bind(table);
      map.show({ routes: analysis.routes, notes, activeIds: table.activeIds(), actionFor });
    },
  };
}
