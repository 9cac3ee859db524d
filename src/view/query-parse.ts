import type { Data } from '../api/route.js';
import { parseRecord } from '../match/parsers.js';
import type { Snapshot } from '../match/snapshot.js';
import type { QueryParams } from '../url/tree.js';

/** What the parsers of `routes` would make of `raw`, with no navigation. Nothing if one of them rejects it. */
export function parseQueryAhead(routes: readonly Snapshot[], raw: QueryParams): Data | undefined {
  let query: Data = {};
  for (const { routeConfig, outlet, parent, failure } of routes) {
    if (!routeConfig?.parseQuery) continue;
    const parsed = parseRecord(
      routeConfig.parseQuery,
      raw,
      { routeConfig, outlet, parent, pattern: undefined },
      'query',
    );
    if (parsed.problem === undefined) query = { ...query, ...parsed.values };
    // A route that already shows its error view has nothing to lose.
    else if (!failure) return undefined;
  }
  return query;
}
