// Named outlets that the address spells as keys of the query. The text does not say at which depth an outlet is, so only
// the table can tell: the page is matched without the keys, and each outlet opens where a link would open it.

import { extendTrail } from '../match/redirect.js';
import { primaryChain } from '../match/walk.js';
import { after, type MaybePromise } from '../support/async.js';
import { routerError } from '../support/errors.js';
import { EMPTY, isEmpty, NONE, own, sameItems } from '../support/records.js';
import { branchOfGroup, branchOfRoute, toRoot, type Branch } from '../url/branch.js';
import { containsTree } from '../url/contains.js';
import { readOutletValue, writeOutletValue } from '../url/outlet-value.js';
import { pickKeys, withMissingKeys, withoutKeys } from '../url/query.js';
import { hasNamedOutlets, UrlTree, type QueryParams } from '../url/tree.js';
import { stopsIn, trySketch, type Sketcher } from './foresight.js';
import { branchesOf, findHost } from './outlets.js';
import type { ActiveRoute, Origin } from './scope.js';

type Match<Found> = (url: UrlTree) => MaybePromise<Found | undefined>;

export interface Lifted {
  readonly tree: UrlTree;
  /** The sketch of the URL without its keys, if it has any. */
  readonly page: ActiveRoute | undefined;
  /** Keys are left in the query, and a lazy table or a redirect may yet give them a place. */
  readonly isUnsure: boolean;
}

export function checkOutletNames(names: readonly string[]): void {
  if (!Array.isArray(names) || !names.every((name) => name && typeof name === 'string' && name !== 'primary'))
    throw routerError('invalid-option', 'outlets', "an array of the names of outlets, without 'primary'");
}

export class QueryOutlets {
  readonly #names: readonly string[];
  readonly #scope: Sketcher;

  constructor(names: readonly string[], scope: Sketcher) {
    this.#names = names;
    this.#scope = scope;
  }

  /** Turns keys into outlets, as far as sketches can tell where they belong. */
  lift(url: UrlTree): Lifted {
    let page: ActiveRoute | undefined;
    // Each round may open an outlet whose routes declare the next one.
    for (let tree = url; ;) {
      const root = isEmpty(this.#keysOf(tree)) ? undefined : trySketch(withoutKeys(tree, this.#names), this.#scope);
      const stops = root ? stopsIn(root, this.#scope) : [];
      page ??= root;
      // A lazy table may declare a name again, and the URL must mean the same before and after it has loaded.
      const opened = root && !stops.includes('lazy') && this.#open(root, tree, stops.length > 0);
      if (!opened) return { tree, page, isUnsure: stops.length > 0 };
      tree = opened;
    }
  }

  /** Matches a URL with its keys as outlets. A key that no route of the page declares stays in the query. */
  recognizeWith<Found extends Origin>(url: UrlTree, match: Match<Found>): MaybePromise<Found | undefined> {
    const { tree, page, isUnsure } = this.lift(url);
    const waiting = this.#keysOf(tree);
    if (isUnsure) {
      return after(match(withoutKeys(tree, this.#names)), (found) => {
        const again = this.lift(tree).tree;
        return again === tree ? this.#settle(found, waiting, match) : this.recognizeWith(again, match);
      });
    }
    return after(match(tree), (found) => {
      if (tree === url || (found && this.#isPage(found.root, page!))) return this.#settle(found, EMPTY, match);
      // The guards have chosen other routes than the sketch did.
      return after(match(withoutKeys(url, this.#names)), (bare) => this.#settle(bare, this.#keysOf(url), match));
    });
  }

  /** The URL with the outlets that `found` has a place for opened. Nothing if there are none. */
  openOn({ root, tree }: Origin, waiting: QueryParams = EMPTY): UrlTree | undefined {
    const whole = withMissingKeys(tree, waiting);
    if (isEmpty(this.#keysOf(whole))) return undefined;
    // Where a `**` has taken a URL with outlets that no route has, the routes no longer tell all of it.
    const isLost = hasNamedOutlets(tree.root) && !samePath(tree, new UrlTree(toRoot(branchOfRoute(root))));
    return isLost ? undefined : this.#open(root, whole, false);
  }

  /**
   * Moves outlets to the end of the query, each only if it would be read back into the same place. With `trustsUnknown`
   * it also moves those whose place a lazy table or a redirect hides.
   */
  lower(url: UrlTree, trustsUnknown: boolean): UrlTree {
    const branches = hasNamedOutlets(url.root) ? branchesOf(branchOfGroup(url.root)) : NONE;
    const movable = this.#names.filter(
      (name) =>
        !Object.hasOwn(url.queryParams, name) && branches.filter(({ children }) => children.has(name)).length === 1,
    );
    const path = withoutKeys(url, this.#names);

    const readsBack = (names: readonly string[]): boolean => {
      const { tree, isUnsure } = this.lift(moveToQuery(path, names));
      if (!isUnsure) return samePath(tree, url);
      const root = trustsUnknown && trySketch(path, this.#scope);
      return Boolean(root && stopsIn(root, this.#scope).length);
    };
    const moved =
      !movable.length || readsBack(movable)
        ? movable
        : movable.reduce<string[]>((names, name) => (readsBack([...names, name]) ? [...names, name] : names), []);

    const lowered = moved.length ? moveToQuery(url, moved) : url;
    const query = lowered.queryParams;
    const inOrder = this.#names.flatMap((name) => (Object.hasOwn(query, name) ? [[name, query[name]!] as const] : []));
    return withMissingKeys(withoutKeys(lowered, this.#names), Object.fromEntries(inOrder));
  }

  /** Opens what `found` has a place for and matches again, until no more opens. A redirect may bring keys of its own. */
  #settle<Found extends Origin>(
    found: Found | undefined,
    waiting: QueryParams,
    match: Match<Found>,
    trail: readonly string[] = NONE,
  ): MaybePromise<Found | undefined> {
    const opened = found && this.openOn(found, waiting);
    if (!found || (!opened && isEmpty(waiting))) return found;
    const url = opened ? withoutKeys(opened, this.#names) : withMissingKeys(found.tree, waiting);
    const longer = extendTrail(trail, String(url));
    return after(match(url), (next) => this.#settle(next, opened ? this.#keysOf(opened) : EMPTY, match, longer));
  }

  #open(root: ActiveRoute, url: UrlTree, mustFit: boolean): UrlTree | undefined {
    const branch = branchOfRoute(root);
    const opened = this.#names.filter((name) => {
      const [value] = [own(url.queryParams, name) ?? []].flat();
      if (value === undefined) return false;
      const content = readOutletValue(value);
      const host = findHost(branch, name, content, this.#scope, mustFit);
      if (content) host?.children.set(name, content);
      else host?.children.delete(name);
      return host !== undefined;
    });
    return opened.length ? new UrlTree(toRoot(branch), withoutKeys(url, opened).queryParams, url.fragment) : undefined;
  }

  #isPage(root: ActiveRoute, page: ActiveRoute): boolean {
    if (stopsIn(page, this.#scope).length) return true;
    return sameItems(primaryChain(root), primaryChain(page), (a, b) => a.routeConfig === b.routeConfig);
  }

  #keysOf({ queryParams }: UrlTree): QueryParams {
    return pickKeys(queryParams, (key) => this.#names.includes(key));
  }
}

function moveToQuery({ root, queryParams, fragment }: UrlTree, names: readonly string[]): UrlTree {
  const top: Branch = branchOfGroup(root);
  const values: [string, string][] = [];
  // From the inside out, so that a value leaves out the outlets in it that have keys of their own.
  for (const { children } of branchesOf(top).toReversed()) {
    for (const name of names) {
      const content = children.get(name);
      const value = content && writeOutletValue(content);
      if (value) values.push([name, value]);
      children.delete(name);
    }
  }
  return new UrlTree(toRoot(top), { ...queryParams, ...Object.fromEntries(values) }, fragment);
}

function samePath(a: UrlTree, b: UrlTree): boolean {
  return containsTree(a, b, { paths: 'exact', matrixParams: 'exact', queryParams: 'ignored' });
}
