// The cases in which Angular's own router reads a path or a URL differently from Espalier.

import { hasSegments, isUsedUp, type Remainder } from '../match/remainder.js';
import type { RouteMatch } from '../match/route-match.js';
import { parseUrl } from '../url/parse.js';
import { hasNamedOutlets, plainRoot, UrlSegment, UrlTree } from '../url/tree.js';
import type { Offer } from './trace.js';
import type { TableNode } from './tree.js';

const SPECIAL = /[?*+(){}\\]/g;
/** Our patterns allow no special character in a param's name, so each is swapped for a private-use character. */
const PRIVATE_USE = 0xe000;

/** The pattern that takes just this text as one segment. */
export function escapeLiteral(text: string): string {
  return text.search(SPECIAL) < 0 && !text.startsWith(':') ? text : text.replace(/[?*+(){}\\:[]/g, '\\$&');
}

/** The pattern that means what `path` means to Angular: `:id?` is a required param with the name "id?". */
export function patternForAngular(path: string): string {
  const hide = (mark: string): string => String.fromCharCode(PRIVATE_USE + mark.charCodeAt(0));
  const parts = path.split('/');
  return parts
    .map((part, index) => {
      if (index === parts.indexOf('**')) return part;
      return part.startsWith(':') ? part.replace(SPECIAL, hide) : escapeLiteral(part);
    })
    .join('/');
}

/** A param's name as the table spells it. Undoes the swap that `patternForAngular` makes. */
export function writtenName(name: string): string {
  return name.replace(/[\ue028-\ue07d]/g, (mark) => String.fromCharCode(mark.charCodeAt(0) - PRIVATE_USE));
}

/** The first piece of `path` that is written as one of Espalier's patterns. Text such as `c++` is not. */
export function newPatternIn(path: string): string | undefined {
  return path.split('/').find((part) => /^:.*[?*+(]|\{:/.test(part));
}

/** Whether the path needs `withPatterns`. Text such as `c++` is no pattern, and keeps the meaning that it has in Angular. */
export function isNewPattern(path: string): boolean {
  return newPatternIn(path) !== undefined || path.includes('\\');
}

/**
 * Parses a URL as Angular does. In a URL from code, as in `navigateByUrl`, a trailing slash is an empty segment. In a
 * URL from the address bar, that slash is dropped.
 */
export function parseAsAngular(url: string, isFromCode: boolean): UrlTree {
  try {
    decodeURIComponent(url);
  } catch {
    return parseUrl('/');
  }
  const path = url.replace(/[?#].*/s, '');
  const end = endOfReading(path);
  if (end < path.length) return parseUrl(path.slice(0, end));

  const tree = parseUrl(url);
  if (!isFromCode || !/[^/]\/$/.test(path) || hasNamedOutlets(tree.root)) return tree;
  const segments = [...(tree.root.children.primary?.segments ?? []), new UrlSegment('')];
  return new UrlTree(plainRoot(segments), tree.queryParams, tree.fragment);
}

/**
 * The index at which Angular stops reading a path: at `//`, or at parentheses that hold no outlet. It is 0 for a
 * parenthesis that is never closed, because Angular then goes to `/`.
 */
function endOfReading(path: string): number {
  const start = path.search(/[^/]/);
  const stop = /\/\/|[()]/g;
  stop.lastIndex = Math.max(start, 0);
  const found = stop.exec(path);
  if (found?.[0] !== '(') return found?.index ?? path.length;
  if (!path.includes(')', found.index)) return 0;
  const opensOutlets = path[found.index - 1] === '/' || /^\([^/():;]+:/.test(path.slice(found.index));
  return opensOutlets ? path.length : found.index;
}

export interface Situation {
  readonly remainder: Remainder;
  readonly isAfterRedirect: boolean;
}

export type AngularRefusal = 'lost-outlet' | 'second-redirect' | 'trailing-slash' | 'open-outlet' | 'redirected-root';

/** Why Angular skips a route whose path fits for Espalier. Undefined if Angular takes the route too. */
export function refusalByAngular(
  match: RouteMatch,
  { remainder, isAfterRedirect }: Situation,
): AngularRefusal | undefined {
  const { path, redirectTo } = match.routeConfig!;
  if (remainder.isLost) return 'lost-outlet';
  if (isAfterRedirect && redirectTo !== undefined) return 'second-redirect';
  return path?.endsWith('/') && match.split.at(-2) === match.end ? 'trailing-slash' : undefined;
}

/**
 * Espalier offers an outlet that the URL does not name to the empty-path routes. Gives the reason why Angular leaves
 * that outlet empty instead, if it does.
 */
export function refusalOfDefault(offer: Offer, isRootAfterRedirect: boolean): AngularRefusal | undefined {
  const {
    remainder: { outlet },
    shared,
    routes,
  } = offer;
  const isNamed = hasSegments(shared) ? outlet === shared.outlet : Object.hasOwn(shared.outlets, outlet);
  const isDefault = !isNamed && !offer.isAfterRedirect && shared.outlet === 'primary';
  if (!isDefault || (outlet === 'primary' && isUsedUp(shared))) return undefined;
  if (isRootAfterRedirect && outlet !== 'primary') return 'redirected-root';
  const opensIt = (node: TableNode): boolean =>
    node.outlet === outlet && (node.pattern?.canBeEmpty ?? true) && (!node.isFull || isUsedUp(shared));
  return routes.some(opensIt) ? undefined : 'open-outlet';
}

/**
 * A top-level outlet that two matched routes both want to fill. The children of a route with no component count as that
 * route's siblings.
 */
export function contestedOutlet(root: RouteMatch, hasView: (match: RouteMatch) => boolean): string | undefined {
  const wantedBy = (match: RouteMatch): string[] =>
    match.outlet !== 'primary' ? [match.outlet] : hasView(match) ? [] : match.children.flatMap(wantedBy);
  return root.children.flatMap(wantedBy).find((outlet, index, wanted) => wanted.indexOf(outlet) < index);
}
