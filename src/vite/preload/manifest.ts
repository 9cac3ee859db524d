import { Unknown, type PlainTable } from '../../analysis/index.js';
import { keyOfRoute, type ManifestRoute, type PageManifest } from '../../ssr/links.js';
import type { FilesOf } from './outline.js';

/**
 * Every known table with the files of its routes, the top-level one first. Unlike the page's map it has what is behind
 * `canMatch`, as a server looks up only the routes that have matched.
 */
export function manifestTablesOf(top: PlainTable, filesOf: FilesOf): PageManifest['tables'] {
  const indexes = new Map([[top, 0]]);
  const tables: ManifestRoute[][] = [];
  for (const [table] of indexes) {
    const routes = table.flatMap((route): ManifestRoute[] => {
      if (route instanceof Unknown || route.path instanceof Unknown || route.outlet instanceof Unknown) return [];
      const files = [...filesOf(route, 'loadChildren'), ...filesOf(route, 'loadComponent')];
      const key = keyOfRoute({ path: route.path, outlet: route.outlet });
      const children = route.children ?? route.loadChildren;
      if (!Array.isArray(children)) return [[key, files]];
      if (!indexes.has(children)) indexes.set(children, indexes.size);
      return [[key, files, indexes.get(children)!]];
    });
    tables.push(routes);
  }
  return tables;
}
