// Finds the pages and layouts in a folder.

import { readdirSync, realpathSync } from 'node:fs';
import { join } from 'node:path';
import { kindOfPath } from '../source/text-file.js';
import { readEntry, type Entry } from './entry.js';
import type { Problems } from './problem.js';

export interface Folder {
  readonly path: string;
  readonly layout: Entry | undefined;
  readonly pages: readonly (readonly [name: string, Entry])[];
  readonly folders: readonly (readonly [name: string, Folder])[];
}

const LAYOUT = '_layout';
const PAGE_FILE = /^(.+?)(?:(\.route)\.m?[jt]sx?|\.(?:m?[jt]sx?|vue))$/s;
const NOT_A_PAGE = /\.(?:(?:test|spec)(?:-d)?|e2e|e2e-spec|cy|bench|stories|story|mock|gen|d|d\.\w+)$/;
const HIDDEN = /^[_.]|^node_modules$/;
/** An import reads these as the start of a query or a fragment, as an escape or as a separator. */
const NOT_IMPORTABLE = /[?#\\\p{Cc}]|%[\da-f]{2}/iu;

/** `above` holds the real paths of the folders above, as a link may lead back to one. */
export function scanFolder(path: string, table: string, problems: Problems, above: readonly string[] = []): Folder {
  const trail = [...above, realpathSync(path)];
  const folders: [string, Folder][] = [];
  const files = new Map<string, { view?: string; routeFile?: string }>();

  for (const written of readdirSync(path).sort()) {
    const child = join(path, written);
    // macOS may store "é" as two characters, where a URL has one.
    const name = written.normalize();
    const kind = kindOfPath(child);
    if (kind === 'folder' && !HIDDEN.test(name) && !trail.includes(realpathSync(child))) {
      const folder = scanFolder(child, table, problems, trail);
      if (!folder.layout && !folder.pages.length && !folder.folders.length) continue;
      checkImportable(child, name, problems);
      folders.push([name, folder]);
    }

    const [, stem, isRouteFile] = PAGE_FILE.exec(name) ?? [];
    if (kind !== 'file' || !stem || child === table) continue;
    if (stem !== LAYOUT && (HIDDEN.test(stem) || NOT_A_PAGE.test(stem))) continue;
    checkImportable(child, name, problems);
    const role = isRouteFile ? 'routeFile' : 'view';
    const rival = files.get(stem)?.[role];
    if (rival) problems.add('error', rival, `and ${problems.nameOf(child)} are for the same route. Remove one.`);
    files.set(stem, { ...files.get(stem), [role]: child });
  }

  const entries = [...files].flatMap(([name, own]) => {
    const entry = readEntry(own, name === LAYOUT, problems);
    return entry ? [[name, entry] as const] : [];
  });
  const layout = entries.find(([name]) => name === LAYOUT)?.[1];
  return { path, layout, pages: entries.filter(([name]) => name !== LAYOUT), folders };
}

function checkImportable(path: string, name: string, problems: Problems): void {
  const found = NOT_IMPORTABLE.exec(name)?.[0];
  if (!found) return;
  const remedy = 'Rename it, and export the path that you want from its route file.';
  problems.add('error', path, `cannot be imported, as its name has ${JSON.stringify(found)}. ${remedy}`);
}
