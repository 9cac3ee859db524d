import type { RouterPlugin } from '../api/plugin.js';
import type { Data } from '../api/route.js';
import { parseRecord } from '../match/parsers.js';
import { State } from '../match/router-state.js';
import { copySnapshots } from '../match/snapshot.js';
import { flatten } from '../match/walk.js';
import { after } from '../support/async.js';
import { routerError } from '../support/errors.js';
import { EMPTY, isEmpty, isPlainObject, own, sameEntries, sameItems } from '../support/records.js';
import { stopsIn, trySketch } from '../target/foresight.js';
import type { ActiveRoute } from '../target/scope.js';
import { withoutKeys } from '../url/query.js';
import type { UrlTree } from '../url/tree.js';
import { combineQuery, type QueryInput } from '../url/values.js';
import { urlPlugin } from './url-rules.js';

/**
 * Leaves a key out of the URL while it has its default value: the one that the page's `parseQuery` gives when the key is
 * absent. `defaults` adds values that are left out on every page, for keys that no schema has a default for.
 */
export function omitQueryDefaults(defaults: QueryInput = EMPTY): RouterPlugin {
  if (!isPlainObject(defaults)) throw routerError('invalid-option', 'defaults', 'an object, such as { page: 1 }');
  const listed = combineQuery(EMPTY, defaults, 'replace');

  return urlPlugin('defaults', ({ scope }) => {
    function shorten(tree: UrlTree, root: ActiveRoute | undefined): UrlTree {
      const keys = Object.keys(listed).filter((key) => sameValue(listed[key], own(tree.queryParams, key)));
      const rest = withoutKeys(tree, keys);
      // The routes behind a redirect or in a lazy table may have other defaults.
      return root && !stopsIn(root, scope).length ? withoutParsedDefaults(rest, root) : rest;
    }

    return {
      foreseeTree(tree, onUnsure) {
        if (isEmpty(tree.queryParams)) return tree;
        const root = trySketch(tree, scope);
        if (root && stopsIn(root, scope).includes('lazy')) onUnsure();
        return shorten(tree, root);
      },
      recognizeTree: (url, next) =>
        after(next(url), (state) => {
          const tree = state && shorten(state.tree, state.root);
          if (!tree || tree === state.tree) return state;
          // The parsers give the same without the keys, so there is no need to match again.
          const root = copySnapshots(state.root, (copy) => Object.assign(copy, { queryParams: tree.queryParams }));
          return new State(state.url, tree, root);
        }),
    };
  });
}

/** A key goes if a route has a value for it when it is absent, and no route can tell the difference. */
function withoutParsedDefaults(tree: UrlTree, root: ActiveRoute): UrlTree {
  const routes = flatten(root).filter(({ routeConfig }) => routeConfig?.parseQuery);
  const parse = (url: UrlTree): (Data | undefined)[] => routes.map((route) => parsedBy(route, url));
  const meant = parse(tree);
  if (!routes.length || meant.includes(undefined)) return tree;

  return Object.keys(tree.queryParams).reduce((kept, key) => {
    if (meant.every((values) => own(values!, key) === undefined)) return kept;
    const shorter = withoutKeys(kept, [key]);
    return sameValue(parse(shorter), meant) ? shorter : kept;
  }, tree);
}

function parsedBy({ routeConfig, outlet, parent }: ActiveRoute, { queryParams }: UrlTree): Data | undefined {
  try {
    const place = { routeConfig, outlet, parent, pattern: undefined };
    const parsed = parseRecord(routeConfig!.parseQuery!, queryParams, place, 'query');
    return parsed.problem === undefined ? parsed.values : undefined;
  } catch {
    // The navigation meets the same error, and reports it.
    return undefined;
  }
}

function sameValue(a: unknown, b: unknown): boolean {
  if (Array.isArray(a) && Array.isArray(b)) return sameItems(a, b, sameValue);
  if (isPlainObject(a) && isPlainObject(b)) return sameEntries(a, b, sameValue);
  return a instanceof Date && b instanceof Date ? a.getTime() === b.getTime() : Object.is(a, b);
}
