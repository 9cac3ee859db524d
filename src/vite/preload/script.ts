// Writes the script that a page loads beside its entry.

import { gzipSync } from 'node:zlib';
import * as vite from 'vite';
import type { OutlinedRoute } from './outline.js';
import { lookUp } from './page/look-up.js';
import type { ChunkMap, MapRoute } from './page/map.js';
import { readPath } from './page/read-path.js';
import { start } from './page/start.js';
import { tablesOnly } from './prune.js';
import type { RoutedApp } from './read.js';

/** The script shares the bandwidth with the entry. This many gzipped bytes take 10 ms at 1.6 Mbit/s. */
const MAX_EARLY_BYTES = 2000;

/** Adds a file to the build, and gives the name that it got. */
export type Emit = (name: string, source: string) => string;

export function mapOf(
  outline: readonly OutlinedRoute[],
  app: Pick<RoutedApp, 'queryOutlets' | 'caseSensitive'>,
): ChunkMap {
  const indexes = new Map<string, number>();
  function indexOf(file: string): number {
    if (!indexes.has(file)) indexes.set(file, indexes.size);
    return indexes.get(file)!;
  }

  function pack({ path, sequel, tableFiles, viewFiles, ending, outlet }: OutlinedRoute): MapRoute {
    const next = typeof sequel === 'object' ? sequel.map(pack) : sequel;
    const route = [path, next, tableFiles.map(indexOf), viewFiles.map(indexOf), ending, outlet] as const;
    const last = [true, sequel !== 0, tableFiles.length, viewFiles.length, ending, outlet].findLastIndex(Boolean);
    return route.slice(0, last + 1) as unknown as MapRoute;
  }

  const routes = outline.map(pack);
  return [routes, [...indexes.keys()], app.queryOutlets, !app.caseSensitive];
}

/** Gives the name of the script. A large map is split, and the part with the views follows when the page has loaded. */
export async function emitScript(outline: readonly OutlinedRoute[], app: RoutedApp, emit: Emit): Promise<string> {
  const full = JSON.stringify(mapOf(outline, app));
  const isSplit = gzipSync(full).length > MAX_EARLY_BYTES;
  const early = isSplit || !hasViews(outline) ? JSON.stringify(mapOf(tablesOnly(outline), app)) : full;
  const args = [early, JSON.stringify(app.address), `(map, url) => (${lookUp})(map, url, ${readPath})`];
  if (isSplit && hasViews(outline)) {
    const name = emit('espalier-views.js', `export default ${full}`);
    args.push(`(root) => import(new URL(${JSON.stringify(name)}, root))`);
  }
  return emit('espalier-preload.js', await minify(`(${start})(${args.join()})`));
}

function hasViews(sequel: OutlinedRoute['sequel']): boolean {
  return typeof sequel === 'object' && sequel.some((route) => route.viewFiles.length || hasViews(route.sequel));
}

async function minify(code: string): Promise<string> {
  // Vite 7 has esbuild in place of a minifier of its own.
  const result = (vite as Partial<typeof vite>).minifySync
    ? vite.minifySync('preload.js', code)
    : await vite.transformWithEsbuild(code, 'preload.js', { minify: true });
  // A page that does not say how it is encoded would garble the paths in a classic script.
  return result.code.replace(/[^\0-~]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`);
}
