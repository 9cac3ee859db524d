/** The element and all that it is drawn inside, from the inside out. */
export function lineageOf(element: Element): Element[] {
  const parent = element.assignedSlot ?? element.parentElement ?? (element.parentNode as ShadowRoot | null)?.host;
  return parent ? [element, ...lineageOf(parent)] : [element];
}

const IN_CLOSED_DETAILS = 'details:not([open]) > :not(summary:first-of-type)';
const UNTIL_FOUND = '[hidden="until-found" i]';

/** Whether a browser keeps the element out of sight only until a link leads into it. */
export function isFolded(element: Element): boolean {
  return element.matches(IN_CLOSED_DETAILS) || element.matches(UNTIL_FOUND);
}

/** Opens each closed `<details>` and `hidden="until-found"` around an element, as a browser does before it jumps. */
export function unfold(element: Element): void {
  for (const node of lineageOf(element)) {
    if (node.matches(UNTIL_FOUND)) {
      node.dispatchEvent(new Event('beforematch', { bubbles: true }));
      node.removeAttribute('hidden');
    }
    if (node.matches(IN_CLOSED_DETAILS)) node.parentElement!.setAttribute('open', '');
  }
}
