// Reads the page as the user sees it: through open shadow roots and slots, and past hidden views. It knows of no
// router.

import { decode } from '../url/encoding.js';
import { isFolded, lineageOf, unfold } from '../view/reveal.js';

export { lineageOf };

export function hasPage(): boolean {
  return typeof document !== 'undefined';
}

export function isInside(element: Element, containers: readonly Element[]): boolean {
  return lineageOf(element).some((ancestor) => containers.includes(ancestor));
}

/** The elements that `root` has, itself included, with those of each open shadow root after its host. */
export function elementsIn(root: Element | ShadowRoot, found: Element[] = []): Element[] {
  if (root instanceof Element) {
    found.push(root);
    if (root.shadowRoot) elementsIn(root.shadowRoot, found);
  }
  for (let child = root.firstElementChild; child; child = child.nextElementSibling) elementsIn(child, found);
  return found;
}

export function isRendered(element: Element): boolean {
  if (element.getClientRects().length) return true;
  const parent = lineageOf(element)[1];
  return parent !== undefined && getComputedStyle(element).display === 'contents' && isRendered(parent);
}

export function findShown(matches: (element: Element) => boolean): Element | undefined {
  return elementsIn(document.documentElement).find((element) => matches(element) && isRendered(element));
}

/** What a URL's decoded fragment points at. It may be folded away, but is never part of a hidden view. */
export function findAnchor(fragment: string): Element | undefined {
  if (!fragment) return undefined;
  // A browser also finds a name that has the escapes of the address.
  return findNamed((name) => name === fragment) ?? findNamed((name) => decode(name) === fragment);
}

function findNamed(fits: (name: string) => boolean): Element | undefined {
  return elementsIn(document.documentElement).find((element) => {
    // Not `element.id`, which in a form gives the field of that name.
    const has = (attribute: string): boolean => fits(element.getAttribute(attribute) ?? '');
    const isNamed = has('id') || (element.localName === 'a' && has('name'));
    if (!isNamed) return false;
    const lineage = lineageOf(element);
    // With nothing folded, this is the element itself.
    return isRendered(lineage[lineage.findLastIndex(isFolded) + 1] ?? element);
  });
}

/** Finds a fragment's anchor, and opens what it is folded away in. */
export function openAnchor(fragment: string): Element | undefined {
  const anchor = findAnchor(fragment);
  if (anchor) unfold(anchor);
  return anchor;
}

/** The element that has the focus. Nothing if it is the body, or is hidden and about to lose it. */
export function focusedElement(): Element | undefined {
  let element = document.activeElement;
  while (element?.shadowRoot?.activeElement) element = element.shadowRoot.activeElement;
  return element && element !== document.body && isRendered(element) ? element : undefined;
}

/** Whether the element is a control that takes its value from the keyboard. */
export function isField(element: Element | undefined): boolean {
  if (element instanceof HTMLInputElement) return !['button', 'submit', 'reset', 'image'].includes(element.type);
  return element instanceof HTMLElement && (element.isContentEditable || element.matches('textarea, select'));
}
