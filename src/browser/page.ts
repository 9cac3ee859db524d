// Reads the page as the user sees it: through open shadow roots and slots, and past hidden views. It knows of no
// router.

export function hasPage(): boolean {
  return typeof document !== 'undefined';
}

/** The element and all that it is drawn inside, from the inside out. */
export function lineageOf(element: Element): Element[] {
  const parent = element.assignedSlot ?? element.parentElement ?? (element.parentNode as ShadowRoot | null)?.host;
  return parent ? [element, ...lineageOf(parent)] : [element];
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

/** What a URL's decoded fragment points at. */
export function findAnchor(fragment: string): Element | undefined {
  if (!fragment) return undefined;
  return findShown(
    (element) => element.id === fragment || (element.localName === 'a' && element.getAttribute('name') === fragment),
  );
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
