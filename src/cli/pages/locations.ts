import { resolve } from 'node:path';

/** Absolute paths. */
export interface PageLocations {
  /** Messages name files relative to this. */
  readonly base: string;
  readonly folder: string;
  readonly table: string;
}

/** The table of `src/pages` is `src/pages.gen.ts`, unless `out` names another. */
export function locatePages(base: string, folder: string, out: string | undefined): PageLocations {
  const path = resolve(base, folder);
  return { base, folder: path, table: resolve(base, out ?? `${path}.gen.ts`) };
}
