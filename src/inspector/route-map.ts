// page.ts copies the source of this function into a page, so it may use only its arguments and the browser.

import type { ListedRoute, Severity } from '../analysis/index.js';
import type * as Dom from './dom.js';
import type { describeRoute as describe } from './route-row.js';

export interface MapTools extends Pick<typeof Dom, 'h' | 'redraw' | 'pathElement'> {
  readonly describeRoute: typeof describe;
}

/** As much of a finding as is shown under its route. */
export interface MapNote {
  readonly route: { readonly id: number };
  readonly severity: Severity;
  readonly message: string;
}

export interface MapContent {
  readonly routes: readonly ListedRoute[];
  readonly notes: readonly MapNote[];
  readonly activeIds?: ReadonlySet<number>;
  /** A control to put at the end of a route's row. */
  readonly actionFor?: (route: ListedRoute) => Dom.Child;
}

export interface RouteMap {
  readonly element: HTMLElement;
  show(content: MapContent): void;
}

/** The searchable tree of routes. */
export function createRouteMap({ h, redraw, pathElement, describeRoute }: MapTools): RouteMap {
  const ROWS_AT_ONCE = 500;
  let content: MapContent = { routes: [], notes: [] };
  let limit = ROWS_AT_ONCE;
  /** Ids shift when a lazy table arrives, so a route is remembered by its position under its parents. */
  let positions: string[] = [];
  let texts: string[] | undefined;
  const collapsed = new Set<string>();

  const search = h('input', {
    type: 'search',
    'aria-label': 'Search routes',
    placeholder: 'Search paths, components, guards…',
    autocapitalize: 'off',
    spellcheck: 'false',
    input() {
      limit = ROWS_AT_ONCE;
      draw();
    },
  });
  const count = h('span', { class: 'count', role: 'status' });
  const body = h('div', { class: 'scroller', tabindex: '0', role: 'group', 'aria-label': 'Route tree' });

  function find(words: readonly string[]): Set<number> {
    texts ??= content.routes.map((route) => {
      const facts = describeRoute(h, route).map((fact) => fact.textContent);
      return [route.path, route.title, ...facts].join('\n').toLowerCase();
    });
    const hits = content.routes.filter(({ id }) => words.every((word) => texts![id]!.includes(word)));
    return new Set(hits.map(({ id }) => id));
  }

  /** While searching, the hits and the routes above them. Otherwise, all that no collapsed route hides. */
  function visibleRoutes(hits: ReadonlySet<number> | undefined): ListedRoute[] {
    const { routes } = content;
    const shown = new Set(hits);
    if (hits) {
      for (const { id, parent } of routes.toReversed()) if (shown.has(id) && parent !== null) shown.add(parent);
    } else {
      for (const { id, parent } of routes) {
        if (parent === null || (shown.has(parent) && !collapsed.has(positions[parent]!))) shown.add(id);
      }
    }
    return routes.filter(({ id }) => shown.has(id));
  }

  function twistyOf({ id, path }: ListedRoute): HTMLElement {
    const position = positions[id]!;
    return h('button', {
      type: 'button',
      class: 'twisty',
      'data-key': `twisty ${position}`,
      'aria-label': `Routes below ${path}`,
      'aria-expanded': String(!collapsed.has(position)),
      click() {
        if (!collapsed.delete(position)) collapsed.add(position);
        draw();
      },
    });
  }

  function itemOf(route: ListedRoute, hits: ReadonlySet<number> | undefined): HTMLElement {
    const { routes, notes, activeIds, actionFor } = content;
    const isActive = activeIds?.has(route.id);
    const isParent = routes[route.id + 1]?.parent === route.id;
    const inherited = route.parent === null ? '' : routes[route.parent]!.path;
    return h(
      'li',
      {},
      h(
        'div',
        { class: hits?.has(route.id) ? 'row hit' : 'row', 'aria-current': isActive && 'true' },
        isParent && !hits ? twistyOf(route) : h('span', { class: isParent ? 'dot hollow' : 'dot' }),
        h(
          'div',
          { class: 'facts' },
          pathElement(h, route.path, inherited.length),
          describeRoute(h, route),
          isActive && h('span', { class: 'tag good' }, 'active'),
          actionFor?.(route),
          notes
            .filter((note) => note.route.id === route.id)
            .map(({ severity, message }) => h('p', { class: `note ${severity}` }, h('b', {}, severity), ` ${message}`)),
        ),
      ),
    );
  }

  function draw(): void {
    const words = search.value.toLowerCase().split(/\s+/).filter(Boolean);
    const hits = words.length ? find(words) : undefined;
    const visible = visibleRoutes(hits);
    const total = `${content.routes.length} ${content.routes.length === 1 ? 'route' : 'routes'}`;
    const summary = hits ? `${hits.size} of ${total}` : total;
    if (count.textContent !== summary) count.textContent = summary;
    if (!visible.length)
      return redraw(body, h('p', { class: 'empty' }, hits ? 'No route fits this search.' : 'No routes.'));

    const top = h('ul', { class: 'tree' });
    const items = new Map<number, HTMLElement>();
    for (const route of visible.slice(0, limit)) {
      const above = route.parent === null ? undefined : items.get(route.parent)!;
      const list = above ? (above.querySelector(':scope > ul') ?? above.appendChild(h('ul'))) : top;
      items.set(route.id, list.appendChild(itemOf(route, hits)));
    }
    function showMore(): void {
      limit *= 3;
      draw();
    }
    const hidden = visible.length - limit;
    const more = h(
      'button',
      { type: 'button', class: 'action more', 'data-key': 'more', click: showMore },
      `Show more (${hidden} left)`,
    );
    redraw(body, top, ...(hidden > 0 ? [more] : []));
  }

  return {
    element: h('div', { class: 'pane' }, h('div', { class: 'bar' }, search, count), body),
    show(next) {
      if (next.routes !== content.routes) {
        const sizes = new Map<number | null, number>();
        positions = [];
        texts = undefined;
        for (const { parent } of next.routes) {
          sizes.set(parent, (sizes.get(parent) ?? 0) + 1);
          positions.push(`${parent === null ? '' : positions[parent]}/${sizes.get(parent)}`);
        }
      }
      content = next;
      draw();
    },
  };
}
