import { nameOf } from '../analysis/plain-table.js';
import type { Router } from '../api/router.js';
import type { RouteSnapshot } from '../api/snapshot.js';
import { fullPathOf } from '../match/placed-route.js';
import { flatten } from '../match/walk.js';
import { h, redraw } from './dom.js';
import { branchCards, card, scroller, valueList, type BranchStep, type Tab } from './parts.js';

export function activeTab(router: Router): Tab {
  const element = scroller('Active routes');
  return {
    name: 'Active',
    element,
    update() {
      const { root } = router.state;
      const steps = flatten(root).slice(1).map(stepOf);
      const query = valueList(root.queryParams);
      const content = [
        h('p', { class: 'headline' }, h('code', {}, router.url)),
        ...(steps.length ? branchCards(steps) : [h('p', { class: 'empty' }, 'No route is active.')]),
      ];
      if (query) content.push(card('Query', query));
      if (root.fragment !== null) content.push(card('Fragment', h('code', {}, root.fragment)));
      redraw(element, ...content);
    },
  };
}

function stepOf(route: RouteSnapshot): BranchStep {
  const above: Readonly<Record<string, unknown>> = route.parent?.params ?? {};
  return {
    outlet: route.pathFromRoot.findLast(({ outlet }) => outlet !== 'primary')?.outlet ?? 'primary',
    path: fullPathOf(route),
    view: route.component ? nameOf(route.component) : null,
    params: Object.fromEntries(Object.entries(route.params).filter(([name, value]) => above[name] !== value)),
  };
}
