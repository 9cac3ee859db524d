import type { RouteInstance } from '../navigation/index.js';

interface ViewContext {
  readonly route: RouteInstance;
  /** False in a pending or an error view. Links there start from `route`, but its children are not theirs to show. */
  readonly showsChildren: boolean;
}

export const viewContexts = new WeakMap<Node, ViewContext>();
/** Where routers are mounted. A view's element may be such a place too, and then its own router comes first. */
export const mountContexts = new WeakMap<Node, ViewContext>();

/** The context of the view that `node` stands in. The search goes out through shadow roots. */
export function findContext(node: Node | null): ViewContext | undefined {
  if (!node) return undefined;
  return mountContexts.get(node) ?? viewContexts.get(node) ?? findContext(parentOf(node));
}

export function parentOf(node: Node): Node | null {
  return node instanceof ShadowRoot ? node.host : node.parentNode;
}

export interface Routed extends Element {
  /** Looks for its route anew. */
  refresh(): void;
}

/** The outlets and links in the page. They must hear when a router is mounted or unmounted around them. */
export const connected = new Set<Routed>();

/** Lets a server import this entry, where there is no HTMLElement to extend. */
export const BaseElement = (globalThis.HTMLElement ?? Object) as typeof HTMLElement;

/** A property set before its element was defined hides the class's accessor. This sets it again, through the accessor. */
export function upgradeProperty<T extends Element>(element: T, key: keyof T): void {
  if (!Object.hasOwn(element, key)) return;
  const value = element[key];
  delete element[key];
  element[key] = value;
}
