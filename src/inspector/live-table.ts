import { analyze, type Analysis, type ListedRoute } from '../analysis/index.js';
import type { PlacedRoute, Route, Routes } from '../api/route.js';
import type { RouteSnapshot } from '../api/snapshot.js';
import { queryOutletsOf, type Core } from '../navigation/index.js';
import { h, type Child } from './dom.js';
import { textOf } from './parts.js';

/** The router's table as far as it is loaded, and a way to load more of it. */
export class LiveTable {
  readonly #core: Core;
  readonly #onChange: () => void;
  readonly #loads = new WeakMap<Route, 'loading' | { readonly message: string }>();
  #cached: { readonly routes: Routes; readonly analysis: Analysis } | undefined;

  constructor(core: Core, onChange: () => void) {
    this.#core = core;
    this.#onChange = onChange;
  }

  /** The same object until the table changes. */
  get analysis(): Analysis {
    const { table, options } = this.#core;
    if (this.#cached?.routes !== table.routes) {
      const live = {
        childrenOf: (route: object) => table.childrenOf(route),
        componentOf: (route: object) => table.componentOf(route),
      };
      const analysis = analyze(table.routes, {
        caseSensitive: options.caseSensitive,
        queryOutlets: queryOutletsOf(this.#core),
        live,
      });
      this.#cached = { routes: table.routes, analysis };
    }
    return this.#cached.analysis;
  }

  forget(): void {
    this.#cached = undefined;
  }

  activeIds(): Set<number> {
    const { routes, entryOf } = this.analysis;
    const ids = new Set<number>();
    function add({ children }: RouteSnapshot, parent: number | null): void {
      for (const child of children) {
        const mounts = routes.filter(({ id }) => entryOf(id) === child.routeConfig);
        // Inside a recursive table, a route is listed under another parent.
        const row = mounts.find((mount) => mount.parent === parent) ?? mounts[0];
        if (!row) continue;
        ids.add(row.id);
        add(child, row.id);
      }
    }
    add(this.#core.state.root, null);
    return ids;
  }

  /** The button that loads a lazy table, with the reason if that has failed. Nothing for any other route. */
  loadControl(row: ListedRoute): Child {
    const place = row.lazyChildren && 'children' in row.unknown && this.#placeOf(row.id);
    if (!place) return undefined;
    const state = this.#loads.get(place.routeConfig!);
    const verb = state === 'loading' ? 'Loading' : state ? 'Retry' : 'Load';
    const attributes = {
      type: 'button',
      class: 'action',
      'data-key': `load ${row.id} ${row.path}`,
      'aria-label': `${verb} ${row.path}`,
      'aria-disabled': state === 'loading' && 'true',
      click: () => void this.#load(place),
    };
    return [h('button', attributes, verb), typeof state === 'object' && h('p', { class: 'note error' }, state.message)];
  }

  async #load(place: PlacedRoute): Promise<void> {
    const route = place.routeConfig!;
    this.#loads.set(route, 'loading');
    this.#onChange();
    try {
      await this.#core.table.loadChildren(place);
      this.#loads.delete(route);
    } catch (error) {
      this.#loads.set(route, { message: textOf(error) });
    }
    this.#onChange();
  }

  #placeOf(id: number | null): PlacedRoute {
    if (id === null) return { routeConfig: null, outlet: 'primary', parent: null };
    const { routes, entryOf } = this.analysis;
    const { outlet, parent } = routes[id]!;
    return { routeConfig: entryOf(id) as Route, outlet, parent: this.#placeOf(parent) };
  }
}
