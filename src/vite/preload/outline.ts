// Boils a table that was read from source down to what decides which files a URL needs.

import { NOTES, Unknown, type PlainRoute, type PlainTable } from '../../analysis/index.js';
import { compilePattern, type Pattern } from '../../match/pattern.js';
import { withoutOptionalMarks } from '../../match/redirect.js';
import type { MapEnding, MapPart } from './page/map.js';
import type { Loader } from './read.js';

export interface OutlinedRoute {
  readonly path: readonly MapPart[];
  /** As in the map. */
  readonly sequel: readonly OutlinedRoute[] | string | 0 | 1;
  readonly tableFiles: readonly string[];
  readonly viewFiles: readonly string[];
  readonly ending: MapEnding;
  readonly outlet: string;
}

/** The files that a route's loader needs, beside those of the entry. */
export type FilesOf = (route: PlainRoute, loader: Loader) => readonly string[];

interface Surroundings {
  /** The tables that lead here. */
  readonly above: readonly PlainTable[];
  /** The files of those tables. */
  readonly fetched: readonly string[];
  /** The router may never come here, so nothing is fetched. The routes still keep a URL from those after them. */
  readonly isBarred: boolean;
}

/** Stands for Infinity, which JSON lacks. */
const MANY = 999;
/** Tables that are each mounted several times in one another make a tree far larger than their source. */
const MAX_ROUTES = 50_000;

export function outlineOf(table: PlainTable, filesOf: FilesOf, caseSensitive: boolean): OutlinedRoute[] {
  let count = 0;

  function outlineTable(routes: PlainTable, around: Surroundings): OutlinedRoute[] {
    const inside = { ...around, above: [...around.above, routes] };
    return routes.flatMap((route) => (route instanceof Unknown ? [] : (outlineRoute(route, inside) ?? [])));
  }

  function outlineRoute(
    route: PlainRoute,
    { above, fetched, isBarred: isBarredAbove }: Surroundings,
  ): OutlinedRoute | undefined {
    const pattern = patternOf(route, caseSensitive);
    const { outlet = 'primary', pathMatch, redirectTo } = route;
    if (!pattern || typeof outlet !== 'string') return undefined;
    count++;

    const isBarred = isBarredAbove || mayRefuse(route);
    const newFiles = (loader: Loader): string[] =>
      isBarred ? [] : filesOf(route, loader).filter((file) => !fetched.includes(file));
    const tableFiles = newFiles('loadChildren');
    const children = route.children ?? route.loadChildren;

    let sequel: OutlinedRoute['sequel'] = children || redirectTo !== undefined ? 1 : 0;
    if (typeof redirectTo === 'string' && !isBarred) sequel = templateOf(redirectTo, pattern) ?? 1;
    else if (Array.isArray(children) && !above.includes(children) && count < MAX_ROUTES) {
      const hasUnknown = children.some((child) => child instanceof Unknown);
      const known = outlineTable(children, { above, fetched: [...fetched, ...tableFiles], isBarred });
      // Below a path that fits, a route that is not known is likely to take what the others leave.
      sequel = hasUnknown && !pattern.canBeEmpty ? [...known, ANY] : known;
    }

    // A view with no lazy table above or below it is asked for by the router just as soon.
    const waits = fetched.length > 0 || tableFiles.length > 0 || leadsToTables(sequel);
    return {
      path: pattern.parts.flatMap(({ min, max, literal, test }): MapPart[] => {
        if (literal !== undefined) return literal ? [caseSensitive ? literal : literal.toLowerCase()] : [];
        return [test ? [min, Math.min(max, MANY), test.source] : [min, Math.min(max, MANY)]];
      }),
      sequel,
      tableFiles,
      viewFiles: waits ? newFiles('loadComponent').filter((file) => !tableFiles.includes(file)) : [],
      ending: pattern.hasWildcard ? 2 : pathMatch === 'full' ? 1 : 0,
      outlet: outlet === 'primary' ? '' : outlet,
    };
  }

  return outlineTable(table, { above: [], fetched: [], isBarred: false });
}

const ANY: OutlinedRoute = { path: [], sequel: 1, tableFiles: [], viewFiles: [], ending: 0, outlet: '' };

export function leadsToTables(sequel: OutlinedRoute['sequel']): boolean {
  return typeof sequel === 'object' && sequel.some((route) => route.tableFiles.length || leadsToTables(route.sequel));
}

/** It has a `canMatch` guard, or may have one, or is in the table only in some runs. */
function mayRefuse({ canMatch, [NOTES]: notes }: PlainRoute): boolean {
  const isGuarded = Array.isArray(canMatch) ? canMatch.length > 0 : Boolean(canMatch);
  return isGuarded || Boolean(notes?.incomplete || notes?.conditional);
}

function patternOf({ path, matcher }: PlainRoute, caseSensitive: boolean): Pattern | undefined {
  try {
    return typeof path === 'string' && !matcher ? compilePattern(path, caseSensitive) : undefined;
  } catch {
    // The router reports a bad pattern.
    return undefined;
  }
}

/** Gives nothing for a redirect that needs more than whole params of its own route. */
function templateOf(redirect: string, { parts }: Pattern): string | undefined {
  if (/[{\\]/.test(redirect)) return undefined;
  const template = withoutOptionalMarks(redirect).replace(
    /(^|\/):([^/?#();*+]+)[*+]?/g,
    (_, slash: string, name: string) => `${slash}{${parts.findIndex((part) => part.name === name)}}`,
  );
  return template.includes('{-1}') ? undefined : template;
}
