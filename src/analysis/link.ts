import type { Part } from '../match/pattern.js';
import { hasSegments, remainderBelow } from '../match/remainder.js';
import { isEmpty } from '../support/records.js';
import type { UrlSegmentGroup, UrlTree } from '../url/tree.js';
import { describeError, type Subject } from './explain.js';
import type { ListedRoute } from './list.js';
import { ANY_SEGMENT, ANY_SEGMENTS, isOpenEnded, mayOverlap, shapeOf, wholeShapeOf, type Shape } from './shape.js';
import { metUnknown, traceEveryWay, type Attempt, type Trace } from './trace.js';
import { isCatchAll, nodesDownTo, type TableNode, type TableTree } from './tree.js';

/** Write it in a link for a segment whose value is not known: `/users/${UNKNOWN_SEGMENT}/edit`. */
export const UNKNOWN_SEGMENT = '\uf8f0';

/** Write it in a link for unknown text that may hold any number of segments. */
export const UNKNOWN_TEXT = '\uf8f1';

export type LinkVerdict =
  /** 'matches': the link matches for at least one outcome of the guards and conditions. */
  | { readonly verdict: 'matches' | 'unknown' }
  /** `isDeliberate`: the link names an error page, as `/404` does. */
  | { readonly verdict: 'catch-all'; readonly route: ListedRoute; readonly isDeliberate: boolean }
  | { readonly verdict: 'nothing'; readonly error: string | null };

const ERROR_PAGE = /(?:^|[/_-])(?:40[0-9]|410|50[0-3]|not[-_]?found|errors?|\*\*)(?:$|[/_-])|notfound/i;

export function namesErrorPage(url: string): boolean {
  return ERROR_PAGE.test(url.replace(/[?#].*/s, ''));
}

export function judgeLink({ tree, standIns, rows }: Subject, url: UrlTree): LinkVerdict {
  const traces = traceEveryWay(tree, standIns, url);
  if (traces?.some((trace) => trace.matched && !caughtBy(trace) && !trace.winners.some(stopsShort))) {
    return { verdict: 'matches' };
  }
  if (!traces || traces.some((trace) => metUnknown(trace) || trace.attempts.some(isRedirectingGuard)))
    return { verdict: 'unknown' };
  if ([UNKNOWN_SEGMENT, UNKNOWN_TEXT].some((mark) => String(url).includes(encodeURIComponent(mark)))) {
    const shape = shapeOfPath(url.root);
    if (!shape || mayBeTaken(tree, shape)) return { verdict: 'unknown' };
  }
  const catchAll = traces.map((trace) => trace.matched && caughtBy(trace)).find(Boolean);
  if (catchAll) return { verdict: 'catch-all', route: rows[catchAll.id]!, isDeliberate: namesErrorPage(String(url)) };
  const { error } = traces[0]!;
  return { verdict: 'nothing', error: error ? describeError(error).message : null };
}

/**
 * The `**` route that took a part of the URL which no other would. A link is not to blame for what happens after a
 * redirect that it matched, and a `**` that takes nothing is its parent's default page.
 */
function caughtBy({ winners }: Trace): TableNode | undefined {
  const leaving = winners.findIndex(({ destination }) => destination?.isLocal === false);
  return winners.slice(0, leaving < 0 ? undefined : leaving + 1).find(catches)?.node;
}

export function catches({ node, match, offer }: Attempt): boolean {
  return isCatchAll(node) && (!match.tookNothing || offer.remainder.isLost);
}

/** A route with `canMatch` and nothing to show is there for its guard to redirect. */
function isRedirectingGuard({ node: { gates, children, route } }: Attempt): boolean {
  return gates.includes('canMatch') && !children?.length && !route.component && !route.loadComponent;
}

/** Whether the route hands a part of the URL on to children that are not known. */
function stopsShort({ node, match, offer }: Attempt): boolean {
  if (node.children !== 'unknown') return false;
  const remainder = remainderBelow(match, offer.remainder);
  return hasSegments(remainder) || !isEmpty(remainder.outlets) || remainder.isLost;
}

/** The shape of a link's path. Undefined for a URL with named outlets. */
function shapeOfPath({ children: { primary, ...named } }: UrlSegmentGroup): Shape | undefined {
  if (!isEmpty(named) || primary?.hasChildren()) return undefined;
  return (primary?.segments ?? []).map(({ path }): Part => {
    if (path.includes(UNKNOWN_TEXT)) return ANY_SEGMENTS;
    return path.includes(UNKNOWN_SEGMENT) ? ANY_SEGMENT : { min: 1, max: 1, literal: path };
  });
}

/**
 * Whether some path of this shape, in these named outlets, may end at a route that is no catch-all and not `except`.
 */
export function mayBeTaken({ nodes, options }: TableTree, shape: Shape, outlets = '', except?: TableNode): boolean {
  const { caseSensitive = true } = options;
  return nodes.some((node) => {
    if (node === except || isCatchAll(node) || !mayOverlap(shape, wholeShapeOf(node), caseSensitive)) return false;
    const own = outletsOf(node);
    return own === undefined || own === outlets || (isOpenEnded(node) && outlets.startsWith(own));
  });
}

/** Whether a route of this named outlet, at any depth, may take the path. */
export function mayOpen({ nodes, options }: TableTree, outlet: string, { root }: UrlTree): boolean {
  const shape = shapeOfPath(root);
  return nodes.some((node) => {
    if (!shape || !node.outlet || node.children === 'unknown') return true;
    const lineage = nodesDownTo(node);
    const start = lineage.findLastIndex((each) => each.outlet === outlet);
    if (start < 0) return false;
    const own = [...lineage.slice(start).flatMap(shapeOf), ...(isOpenEnded(node) ? [ANY_SEGMENTS] : [])];
    return mayOverlap(shape, own, options.caseSensitive ?? true);
  });
}

/** The named outlets from the root down to a route, joined by "/". Undefined if one of them is unknown. */
export function outletsOf(node: TableNode): string | undefined {
  const names = nodesDownTo(node).map(({ outlet }) => outlet);
  return names.includes(undefined) ? undefined : names.filter((name) => name !== 'primary').join('/');
}
