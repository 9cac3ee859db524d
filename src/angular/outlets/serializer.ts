import * as ng from '@angular/router';
import { QueryOutlets } from '../../target/query-outlets.js';
import { branchOfGroup, toRoot } from '../../url/branch.js';
import { unescapeValues } from '../../url/outlet-value.js';
import { hasNamedOutlets, UrlTree } from '../../url/tree.js';
import { knownScopeOf, shownRoute } from '../origin.js';
import { originalOf } from '../originals.js';
import { ForgivingUrlSerializer } from '../serializer.js';
import { fromAngularGroup, fromAngularTree, toAngularTree } from '../trees.js';

export function queryOutletsFor(router: ng.Router, names: readonly string[]): QueryOutlets {
  return new QueryOutlets(names, knownScopeOf(router, shownRoute(router, router.routerState.snapshot.root, null)));
}

export class OutletsSerializer extends ForgivingUrlSerializer {
  readonly #names: readonly string[];
  readonly #getRouter: () => ng.Router;

  /** The router is made after its serializer, so it is asked for only once a URL needs the table. */
  constructor(names: readonly string[], getRouter: () => ng.Router) {
    super();
    this.#names = names;
    this.#getRouter = getRouter;
  }

  override parse(url: string): ng.UrlTree {
    const tree = super.parse(url);
    // Angular reads a relative `redirectTo` here too, and that is no URL to match from the root.
    if (!/^[/?]/.test(url) || !this.#hasKeys(tree)) return tree;
    return toAngularTree(queryOutletsFor(this.#getRouter(), this.#names).lift(fromAngularTree(tree)).tree);
  }

  override serialize(tree: ng.UrlTree): string {
    const root = toRoot(branchOfGroup(fromAngularGroup(tree.root)));
    if (!hasNamedOutlets(root) && !this.#hasKeys(tree)) return super.serialize(tree);
    const router = this.#getRouter();
    const url = new UrlTree(root, tree.queryParams, tree.fragment);
    const lowered = queryOutletsFor(router, this.#names).lower(url, !hidesTables(router.config));
    const spelled = toAngularTree(lowered);
    if (lowered.root === root) spelled.root = tree.root;
    return unescapeValues(super.serialize(spelled), this.#names);
  }

  #hasKeys({ queryParams }: ng.UrlTree): boolean {
    return this.#names.some((name) => Object.hasOwn(queryParams, name));
  }
}

/** Angular does not expose a lazy table, so one that `withPatterns` has not wrapped stays unknown for good. */
function hidesTables(routes: ng.Routes): boolean {
  return routes.some((route) =>
    route.loadChildren ? originalOf(route).loadChildren === route.loadChildren : hidesTables(route.children ?? []),
  );
}
