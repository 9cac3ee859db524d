import { ALL_GUARD_KEYS, nameOf, NOTES, Unknown, type SourcePlace } from './plain-table.js';
import type { TableNode, TableTree } from './tree.js';

export type GuardKey = (typeof ALL_GUARD_KEYS)[number];

/** One row of the listing. It is plain data, fit for JSON. */
export interface ListedRoute extends SourcePlace {
  /** Its index in the listing, and its parent's. */
  readonly id: number;
  readonly parent: number | null;
  readonly depth: number;
  /** From the root. What is not known stands as `<unknown>` or `<matcher>`. */
  readonly path: string;
  readonly ownPath: string;
  readonly pathMatch: 'full' | 'prefix';
  readonly outlet: string;
  readonly component: string | null;
  /** As written, `<function>` or `<unknown>`. */
  readonly redirectTo: string | null;
  readonly title: string | null;
  readonly guards: Partial<Record<GuardKey, readonly string[]>>;
  readonly resolve: readonly string[];
  readonly lazyChildren: boolean;
  readonly lazyComponent: boolean;
  readonly conditional: boolean;
  /** Its children are a table that also contains this route. That table is listed only once. */
  readonly recursive: boolean;
  /** What is not known, each with its text. 'routes' is an entry that stands for any number of routes. */
  readonly unknown: Partial<Record<UnknownKey, string>>;
}

export type UnknownKey = 'routes' | 'path' | 'matcher' | 'pathMatch' | 'outlet' | 'redirectTo' | 'children' | 'keys';

const ANONYMOUS = '<anonymous>';

export function listRoutes({ nodes, options }: TableTree): ListedRoute[] {
  const rows: ListedRoute[] = [];
  for (const node of nodes) {
    const { route, parent, redirectTo } = node;
    const component = componentOf(node) ?? options.live?.componentOf(route);
    rows.push({
      id: node.id,
      parent: parent?.id ?? null,
      depth: parent ? rows[parent.id]!.depth + 1 : 0,
      path: node.fullPath,
      ownPath: node.path,
      pathMatch: node.isFull ? 'full' : 'prefix',
      outlet: node.outlet ?? (route.outlet ? '<unknown>' : 'primary'),
      component: component ? codeName(component, 'component') : null,
      redirectTo: redirectTo instanceof Unknown ? unknownDestinationOf(node) : (redirectTo ?? null),
      title: typeof route.title === 'string' ? route.title : null,
      guards: Object.fromEntries(
        ALL_GUARD_KEYS.map((key) => [key, guardNames(node, key)] as const).filter(([, names]) => names.length),
      ),
      resolve: route.resolve instanceof Unknown ? [route.resolve.text] : Object.keys(route.resolve ?? {}),
      lazyChildren: Boolean(route.loadChildren),
      lazyComponent: Boolean(route.loadComponent),
      conditional: Boolean(node.entry?.[NOTES]?.conditional),
      recursive: node.repeats,
      unknown: unknownsOf(node),
      ...node.place,
    });
  }
  return rows;
}

function unknownDestinationOf({ route }: TableNode): string {
  return typeof route.redirectTo === 'function' ? '<function>' : '<unknown>';
}

/** The route's component, if known. A real `loadComponent` function is left out: its name is not the component's. */
export function componentOf({ route: { component, loadComponent } }: TableNode): unknown {
  return component ?? (typeof loadComponent === 'function' ? undefined : loadComponent);
}

export function guardNames({ route }: TableNode, key: GuardKey): string[] {
  return [route[key] ?? []].flat().map((guard) => codeName(guard, key));
}

/** JavaScript names an inline function after its key, so a name that equals `key` counts as no name. */
function codeName(value: unknown, key: string): string {
  const name = nameOf(value);
  return name && name !== key ? name : ANONYMOUS;
}

function unknownsOf({ entry, route, children, redirectTo }: TableNode): ListedRoute['unknown'] {
  if (entry instanceof Unknown) return { routes: entry.text };
  const found: ListedRoute['unknown'] = {};
  for (const key of ['path', 'pathMatch', 'outlet'] as const) {
    if (route[key] instanceof Unknown) found[key] = route[key].text;
  }
  if (route.matcher) found.matcher = nameOf(route.matcher);
  if (redirectTo instanceof Unknown) found.redirectTo = redirectTo.text;
  const table = route.children ?? route.loadChildren;
  if (children === 'unknown' && table) found.children = table instanceof Unknown ? table.text : '';
  if (route[NOTES]?.incomplete) found.keys = '';
  return found;
}
