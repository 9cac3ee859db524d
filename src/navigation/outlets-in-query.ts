import type { RouterPlugin } from '../api/plugin.js';
import { stopsIn, trySketch } from '../target/foresight.js';
import { checkOutletNames, QueryOutlets } from '../target/query-outlets.js';
import { sketch } from '../target/sketch.js';
import { sameQuery } from '../url/contains.js';
import { unescapeValues } from '../url/outlet-value.js';
import { withoutKeys } from '../url/query.js';
import { hasNamedOutlets, type UrlTree } from '../url/tree.js';
import type { Core } from './core.js';
import { urlPlugin } from './url-rules.js';

const namesByCore = /* @__PURE__ */ new WeakMap<Core, readonly string[]>();

/** The outlets that a router spells in the query. */
export function queryOutletsOf(core: Core): readonly string[] {
  return namesByCore.get(core) ?? [];
}

/** Spells these outlets as keys of the query: `/app/list?inbox=board/7` in place of `/app/(list//inbox:board/7)`. */
export function outletsInQuery(names: readonly string[]): RouterPlugin {
  checkOutletNames(names);
  return urlPlugin('outlets', (engine) => {
    const { scope } = engine;
    const outlets = new QueryOutlets(names, scope);
    namesByCore.set(engine, [...queryOutletsOf(engine), ...names]);

    return {
      // While a lazy table loads, the URL that a target amends still has the key.
      completeTree: (tree, { outletNames }) =>
        withoutKeys(
          tree,
          names.filter((name) => outletNames.includes(name)),
        ),
      foreseeTree(given, onUnsure) {
        const { tree, isUnsure } = outlets.lift(given);
        const root = hasNamedOutlets(tree.root) && trySketch(tree, scope);
        if (isUnsure || (root && stopsIn(root, scope).includes('lazy'))) onUnsure();
        return tree;
      },
      recognizeTree: (url, next) => outlets.recognizeWith(url, next),
      spellTree(tree, shown, next) {
        const sketcher = { ...scope, sketch: (url: UrlTree) => sketch(url, scope, shown) };
        const text = next(new QueryOutlets(names, sketcher).lower(tree, true));
        const readable = unescapeValues(text, names);
        // The app's serializer may need those escapes.
        if (readable === text || !engine.options.urlSerializer) return readable;
        return sameQuery(engine.parseUrl(readable).queryParams, engine.parseUrl(text).queryParams) ? readable : text;
      },
    };
  });
}
