import { isVNode, Teleport, type VNode } from 'vue';

/** The top-level elements that a virtual node has rendered, teleported ones too. */
export function elementsOf(node: VNode): Element[] {
  const inner = node.component?.subTree ?? node.suspense?.activeBranch;
  if (inner) return elementsOf(inner);
  if (node.el instanceof Element && !endOf(node)) return [node.el];
  const children = Array.isArray(node.children) ? node.children.filter(isVNode).flatMap(elementsOf) : [];
  // Compiled templates do not keep track of their static elements, so those are read from the page.
  return node.type === Teleport ? children : [...new Set([...elementsInRange(node), ...children])];
}

/** The last DOM node of a fragment, or of a run of static markup. */
function endOf(node: VNode): Node | null {
  return (node as VNode & { anchor: Node | null }).anchor;
}

function elementsInRange(node: VNode): Element[] {
  const end = endOf(node);
  const elements: Element[] = [];
  for (let each = node.el as Node | null; end && each; each = each === end ? null : each.nextSibling) {
    if (each instanceof Element) elements.push(each);
  }
  return elements;
}

/** Notes how far everything in `roots` is scrolled, and returns a function that scrolls it there again. */
export function saveScroll(roots: readonly Element[]): () => void {
  const positions = roots
    .flatMap(withDescendants)
    .filter((element) => element.scrollTop || element.scrollLeft)
    .map((element) => ({ element, top: element.scrollTop, left: element.scrollLeft }));
  return () => {
    for (const { element, top, left } of positions) element.scrollTo({ top, left, behavior: 'instant' });
  };
}

function withDescendants(element: Element): Element[] {
  const children = [...Array.from(element.children), ...Array.from(element.shadowRoot?.children ?? [])];
  return [element, ...children.flatMap(withDescendants)];
}
