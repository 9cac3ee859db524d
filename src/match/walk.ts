import { sameItems } from '../support/records.js';
import type { UrlSegment } from '../url/tree.js';

interface RouteTree<Self> {
  readonly outlet: string;
  readonly children: readonly Self[];
}

export function isNamed(route: { readonly outlet: string }): boolean {
  return route.outlet !== 'primary';
}

/** The route and all below it, each before its children. */
export function flatten<Node extends { readonly children: readonly Node[] }>(node: Node, list: Node[] = []): Node[] {
  list.push(node);
  for (const child of node.children) flatten(child, list);
  return list;
}

/** The routes of the page itself: from the root down the primary outlets. */
export function primaryChain<Node extends RouteTree<Node>>(root: Node): Node[] {
  const chain = [root];
  for (let child = root.children[0]; child?.outlet === 'primary'; child = child.children[0]) chain.push(child);
  return chain;
}

/** Every route, in the order that settles whose param counts when two share a name: the later one's. */
export function byPrecedence<Node extends RouteTree<Node>>(root: Node): Node[] {
  const page = primaryChain(root);
  return [...flatten(root).filter((node) => !page.includes(node)), ...page];
}

/** The params of every outlet in one record. */
export function mergeParams<Node extends RouteTree<Node> & { readonly params: object }>(root: Node): Node['params'] {
  const entries = byPrecedence(root).flatMap((node) => Object.entries(node.params));
  return Object.freeze(Object.fromEntries(entries));
}

interface Lineage {
  readonly url: readonly UrlSegment[];
  readonly parent: Lineage | null;
}

/** Whether two routes, and all those above them, took the same segments. */
export function sameLineage(
  a: Lineage | null,
  b: Lineage | null,
  same: (a: UrlSegment, b: UrlSegment) => boolean,
): boolean {
  return a && b ? sameItems(a.url, b.url, same) && sameLineage(a.parent, b.parent, same) : a === b;
}
