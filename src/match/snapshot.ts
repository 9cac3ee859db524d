import type { Data, Route } from '../api/route.js';
import type { ParamsInheritanceStrategy, RouteSnapshot } from '../api/snapshot.js';
import { routerError } from '../support/errors.js';
import { EMPTY, extend, sameEntries, sameItems } from '../support/records.js';
import {
  paramMapOf,
  type Outlets,
  type ParamMap,
  type Params,
  type QueryParams,
  type UrlSegment,
  type UrlTree,
} from '../url/tree.js';
import { parseRecord, type WaitFor } from './parsers.js';
import { fullPathOf } from './placed-route.js';
import type { Failure, RouteMatch } from './route-match.js';
import { flatten } from './walk.js';

/** What the resolvers and the title function of one route gave. */
export interface Resolved {
  readonly data: Data;
  readonly title: string | undefined;
  /** From a server: what each cached resolver read there, by its key. Only the data cache knows the form. */
  readonly reads?: Readonly<Record<string, unknown>> | undefined;
}

/** The router's side of a snapshot. A navigation fills it in, and only through its methods. */
export type Snapshot = Readonly<WritableSnapshot>;

class WritableSnapshot implements RouteSnapshot {
  readonly routeConfig: Route | null;
  readonly outlet: string;
  readonly parent: Snapshot | null;
  readonly fragment: string | null;
  readonly leftover: Outlets | undefined;
  readonly rawParams: Params;
  /** Whether it takes its parent's params, data and title. */
  readonly inherits: boolean;
  url: readonly UrlSegment[];
  params: Params;
  queryParams: QueryParams;
  query: Data;
  data: Data = EMPTY;
  title: string | undefined;
  component: unknown;
  children: readonly Snapshot[] = [];
  resolved: Resolved | undefined;
  failure: Failure | undefined;
  /** The routes that threw `notFound()`, and in whose place this one shows. Few snapshots have it. */
  declare standsInFor?: readonly Snapshot[];

  constructor(match: RouteMatch, parent: Snapshot | null, url: UrlTree, strategy: ParamsInheritanceStrategy) {
    const { routeConfig, parsedParams, rawParams } = match;
    this.routeConfig = routeConfig;
    this.outlet = match.outlet;
    this.parent = parent;
    this.url = match.url;
    this.queryParams = url.queryParams;
    this.query = parent ? parent.query : EMPTY;
    this.fragment = url.fragment;
    this.component = routeConfig?.component;
    this.leftover = match.leftover;
    this.failure = match.failure;
    this.inherits = parent !== null && (strategy === 'always' || routeConfig!.path === '' || !isBoundary(parent));

    const above = this.inherits ? parent : null;
    const inheritedRaw = above ? above.rawParams : EMPTY;
    const inherited = above ? above.params : EMPTY;
    this.rawParams = extend(inheritedRaw, rawParams);
    const isAllRaw = !parsedParams && inherited === inheritedRaw;
    this.params = isAllRaw ? this.rawParams : extend(inherited, { ...rawParams, ...(parsedParams as Params) });
    this.updateData();
  }

  get paramMap(): ParamMap {
    return paramMapOf(this.rawParams);
  }

  get queryParamMap(): ParamMap {
    return paramMapOf(this.queryParams);
  }

  get staticAndInheritedData(): Data {
    return extend(this.inherits ? this.parent!.data : EMPTY, this.routeConfig?.data);
  }

  get error(): unknown {
    return this.failure?.error;
  }

  get root(): Snapshot {
    return this.parent ? this.parent.root : this;
  }

  get firstChild(): Snapshot | null {
    return this.children[0] ?? null;
  }

  get pathFromRoot(): Snapshot[] {
    return [...(this.parent?.pathFromRoot ?? []), this];
  }

  /** Call `updateData` on this route and those below it once their data may be seen. */
  resolve(resolved: Resolved | undefined): void {
    this.resolved = resolved;
  }

  fail(error: unknown): void {
    this.failure = { error };
  }

  setComponent(component: unknown): void {
    this.component = component;
  }

  /** Gives unchanged values their old identity, so that a store or a framework sees at a glance that they are the same. */
  shareUnchanged(old: Snapshot): void {
    const hasSameParsers = old.routeConfig === this.routeConfig;
    if (sameItems(old.url, this.url, sameText)) this.url = old.url;
    if (sameEntries(old.data, this.data)) this.data = old.data;
    if (hasSameParsers ? sameEntries(old.rawParams, this.rawParams) : sameEntries(old.params, this.params))
      this.params = old.params;
    if (sameEntries(old.queryParams, this.queryParams, sameValue)) this.queryParams = old.queryParams;
    if ((hasSameParsers && this.queryParams === old.queryParams) || sameEntries(old.query, this.query, sameValue))
      this.query = old.query;
  }

  /** Works out `data` and `title` anew, after this route's resolvers or its parent's. */
  updateData(): void {
    const above = this.inherits ? this.parent : null;
    const title = this.routeConfig?.title;
    this.data = extend(this.staticAndInheritedData, this.resolved?.data);
    this.title = this.resolved?.title ?? (typeof title === 'string' ? title : above?.title);
  }
}

/** The order of matrix params counts here, as `url` shows it. */
function sameText(a: UrlSegment, b: UrlSegment): boolean {
  return a.path === b.path && (a.parameters === b.parameters || String(a) === String(b));
}

function sameValue(a: unknown, b: unknown): boolean {
  return Array.isArray(a) && Array.isArray(b) ? sameItems(a, b) : Object.is(a, b);
}

/** Where 'emptyOnly' stops. As in Angular, a route in a named outlet counts as having a component. */
function isBoundary({ routeConfig, outlet }: Snapshot): boolean {
  return Boolean(routeConfig?.component ?? routeConfig?.loadComponent) || outlet !== 'primary';
}

export function snapshotTree(
  match: RouteMatch,
  parent: Snapshot | null,
  url: UrlTree,
  strategy: ParamsInheritanceStrategy,
  waitFor?: WaitFor,
): Snapshot {
  const snapshot = new WritableSnapshot(match, parent, url, strategy);
  const parsers = match.routeConfig?.parseQuery;
  if (parsers) {
    const parsed = parseRecord(parsers, url.queryParams, match, 'query', waitFor);
    if (parsed.problem === undefined) snapshot.query = extend(snapshot.query, parsed.values);
    else {
      const error = routerError('invalid-query', fullPathOf(match), parsed.problem);
      snapshot.failure ??= { error: Object.assign(error, { cause: parsed.cause }) };
    }
  }
  if (match.children.length)
    snapshot.children = match.children.map((child) => snapshotTree(child, snapshot, url, strategy, waitFor));
  return snapshot;
}

/** The snapshot of a route whose children are not matched yet. It shows `segments` as its `url`. */
export function partialSnapshot(
  match: RouteMatch,
  url: UrlTree,
  strategy: ParamsInheritanceStrategy,
  segments = match.url,
): Snapshot {
  const snapshot = new WritableSnapshot(
    match,
    match.parent && partialSnapshot(match.parent, url, strategy),
    url,
    strategy,
  );
  snapshot.url = segments;
  return snapshot;
}

/** Puts `standIn` in the place of `route`, which is `missing` or holds it. */
export function replaceSnapshot(route: Snapshot, standIn: Snapshot, missing: Snapshot): void {
  const parent = route.parent as WritableSnapshot;
  (standIn as WritableSnapshot).standsInFor = [...missingRoutesIn(route), missing];
  parent.children = parent.children.map((child) => (child === route ? standIn : child));
}

export function missingRoutesIn(root: Snapshot): Snapshot[] {
  return flatten(root).flatMap((route) => route.standsInFor ?? []);
}

/** A copy of the tree, for data that changes after its navigation has ended. `onCopy` sees each parent before its children. */
export function copySnapshots(
  route: Snapshot,
  onCopy: (copy: Snapshot, original: Snapshot) => void,
  parent: Snapshot | null = null,
): Snapshot {
  const copy = Object.assign(Object.create(WritableSnapshot.prototype) as WritableSnapshot, route, { parent });
  onCopy(copy, route);
  copy.children = route.children.map((child) => copySnapshots(child, onCopy, copy));
  return copy;
}
