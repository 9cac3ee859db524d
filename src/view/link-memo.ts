// A page may hold thousands of links, and most lead to the same place whatever the URL is.

import type { State } from '../match/router-state.js';
import type { Snapshot } from '../match/snapshot.js';
import { flatten, isNamed, primaryChain, sameLineage } from '../match/walk.js';
import { shownOrigin, type Core, type RouteInstance } from '../navigation/index.js';
import { sameItems } from '../support/records.js';
import type { TargetContext } from '../target/resolve.js';
import type { OriginPart } from '../target/scope.js';
import { sameSegment } from '../url/tree.js';

type ReadOrigin = TargetContext['readOrigin'];

/**
 * Gives the last result of `compute` until something that it read of the present URL has changed. `compute` resolves a
 * target that is relative to `route`, and must reach that URL through the function that it is given.
 */
export function memoizeByOrigin<T>(route: RouteInstance, compute: (readOrigin: ReadOrigin) => T): () => T {
  const { core } = route;
  let memo: { value: T; parts: OriginPart[]; from: Snapshot; outlets: OpenOutlets } | undefined;

  function isUnchanged(part: OriginPart): boolean {
    // A hidden view is relative to a URL that is no longer shown.
    if (part === 'all' || !route.isActive || memo!.outlets !== openOutletsOf(core)) return false;
    return part === 'outlets' || sameLineage(memo!.from, route.snapshot, sameSegment);
  }

  return () => {
    if (!memo?.parts.every(isUnchanged)) {
      const parts: OriginPart[] = [];
      const from = route.snapshot;
      const value = compute((part) => {
        // Seen from inside a named outlet, the page is one of the other outlets, and `openOutletsOf` leaves it out.
        parts.push(!route.isActive || (part === 'lineage' && from.pathFromRoot.some(isNamed)) ? 'all' : part);
        return shownOrigin(core);
      });
      memo = { value, parts, from, outlets: openOutletsOf(core) };
    }
    return memo.value;
  };
}

/** The named outlets and the routes that they hang from, and what plug-ins add to every link, as values to compare. */
type OpenOutlets = readonly unknown[];

const lastOpenOutlets = new WeakMap<Core, { state: State; outlets: OpenOutlets }>();

/** The result keeps its identity for as long as only the page below the outlets changes. */
function openOutletsOf(core: Core): OpenOutlets {
  const { state } = core;
  const last = lastOpenOutlets.get(core);
  if (last?.state === state) return last.outlets;

  const page = primaryChain(state.root);
  const lastHost = page.findLastIndex((route) => route.leftover || route.children.some(isNamed));
  const below = page.slice(lastHost + 1);
  const now: unknown[] = flatten(state.root)
    .filter((route) => !below.includes(route))
    .flatMap((route) => [
      core.table.version,
      route.routeConfig,
      route.pathFromRoot.length,
      route.url.join('/'),
      route.leftover,
    ]);
  now.push(core.urlHooks?.linkBasis());
  const outlets = last && sameItems(last.outlets, now) ? last.outlets : now;
  lastOpenOutlets.set(core, { state, outlets });
  return outlets;
}
