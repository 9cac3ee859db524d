import type { PlacedRoute, Routes } from '../../api/route.js';
import { compilePattern } from '../../match/pattern.js';
import { outletOf } from '../../match/placed-route.js';
import type { LazyRoutes } from '../../navigation/index.js';
import { encodeSegment } from '../../url/encoding.js';
import { failureOf } from './failure.js';

/** Only a function that makes up a new table at each level gets this deep. */
const MAX_LEVELS = 50;

/** The paths of the pages and redirects that need no param. It loads the lazy tables on the way to them. */
export async function staticPathsIn(table: LazyRoutes, isExcluded: (path: string) => boolean): Promise<string[]> {
  const paths: string[] = [];

  async function visit(routes: Routes, parents: readonly PlacedRoute[], parentPath: string): Promise<void> {
    if (parents.length > MAX_LEVELS) {
      throw failureOf(parentPath, 'Its lazy tables nest without end. Add its start to prerender.exclude.');
    }
    for (const route of routes) {
      // A table may hold itself, as one for folders does.
      const isRepeat = parents.some(({ routeConfig }) => routeConfig === route);
      if (isRepeat || route.matcher || outletOf(route) !== 'primary') continue;
      const { parts, hasWildcard } = compilePattern(route.path ?? '');
      const required = parts.filter(({ min }) => min > 0);
      if (hasWildcard || required.some(({ literal }) => literal === undefined)) continue;

      const path = parentPath + required.map(({ literal }) => `/${encodeSegment(literal!)}`).join('');
      if (path && isExcluded(path)) continue;
      const isOnlyAGroup = (route.children ?? route.loadChildren) && !(route.component ?? route.loadComponent);
      if (!isOnlyAGroup) paths.push(path || '/');
      const place = { routeConfig: route, outlet: 'primary', parent: parents.at(-1) ?? ROOT };
      await visit(await childrenOf(place, path), [...parents, place], path);
    }
  }

  async function childrenOf(place: PlacedRoute, path: string): Promise<Routes> {
    const { children = [], loadChildren } = place.routeConfig!;
    try {
      return loadChildren ? await table.loadChildren(place) : children;
    } catch (error) {
      throw failureOf(`the routes below ${path || '/'}`, error);
    }
  }

  await visit(table.routes, [], '');
  return paths;
}

const ROOT: PlacedRoute = { routeConfig: null, outlet: 'primary', parent: null };
