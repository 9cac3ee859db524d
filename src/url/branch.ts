import { put } from '../support/records.js';
import { UrlSegmentGroup, type Outlets, type UrlSegment } from './tree.js';

/** A URL's path while it is being built or changed. Unlike a group, it may have empty and needless levels. */
export interface Branch<Route = unknown> {
  segments: readonly UrlSegment[];
  children: Map<string, Branch<Route>>;
  /** The route that took these segments, where that is known. */
  route?: Route;
}

/** What a snapshot, ours or Angular's, says about the URL. */
export interface RouteNode<Self> {
  readonly outlet: string;
  readonly url: readonly UrlSegment[];
  readonly parent: Self | null;
  readonly children: readonly Self[];
  /** Outlets below this route that no route took. They stay in the URL. */
  readonly leftover?: Outlets | undefined;
}

export function branchOf<Route = never>(
  segments: readonly UrlSegment[],
  children = new Map<string, Branch<Route>>(),
): Branch<Route> {
  return { segments, children };
}

export function branchOfGroup({ segments, children }: Pick<UrlSegmentGroup, 'segments' | 'children'>): Branch<never> {
  return branchOf(segments, new Map(Object.entries(children).map(([name, group]) => [name, branchOfGroup(group)])));
}

/** One level for each route, also for those that took no segment. */
export function branchOfRoute<Route extends RouteNode<Route>>(route: Route): Branch<Route> {
  const branch: Branch<Route> = branchOfGroup({ segments: route.url, children: route.leftover ?? {} });
  for (const child of route.children) branch.children.set(child.outlet, branchOfRoute(child));
  branch.route = route;
  return branch;
}

/** Converts a branch to the canonical form of a URL: no empty levels, and a new group only at a named outlet. */
export function toRoot(root: Branch): UrlSegmentGroup {
  return new UrlSegmentGroup([], toOutlets(root.segments.length ? new Map([['primary', root]]) : root.children));
}

function toOutlets(branches: Branch['children']): Outlets {
  const outlets: Record<string, UrlSegmentGroup> = {};
  for (const [name, branch] of branches) {
    const group = toGroup(branch);
    if (name === 'primary' && !group.segments.length) {
      for (const inner in group.children) put(outlets, inner, group.children[inner]!);
    } else if (group.segments.length || group.hasChildren()) {
      put(outlets, name, group);
    }
  }
  return outlets;
}

function toGroup(branch: Branch): UrlSegmentGroup {
  let { segments } = branch;
  let children = toOutlets(branch.children);
  if (children.primary && Object.keys(children).length === 1) {
    segments = [...segments, ...children.primary.segments];
    children = children.primary.children;
  }
  // Doubled slashes collapse when a URL is read, so only a last segment may be empty.
  const last = Object.keys(children).length ? -1 : segments.length - 1;
  return new UrlSegmentGroup(
    segments.filter((segment, index) => index === last || String(segment)),
    children,
  );
}

/** The branch of `route`, found by following the same outlets from `root` as lead to `route` in its own tree. */
export function branchAt<Route extends RouteNode<Route>>(root: Branch<Route>, route: Route): Branch<Route> | undefined {
  return route.parent ? branchAt(root, route.parent)?.children.get(route.outlet) : root;
}
