import { elementsIn, focusedElement, isInside, isRendered } from '../page.js';

/** The places in `views` that the focus may go to, the best first. Those inside `others` are left out. */
export function targetsIn(views: readonly Element[], others: readonly Element[]): Element[] {
  const all = views.flatMap((view) => elementsIn(view));
  const isOwn = (element: Element): boolean => isRendered(element) && !isInside(element, others);
  // A browser acts on `autofocus` only once per document, so for later views it is done here.
  const ranked = ['[autofocus]', 'h1', 'h2', 'h3, h4, h5, h6, [role="heading"]'].map((selector) =>
    all.find((element) => element.matches(selector) && isOwn(element)),
  );
  const outermostBox = all.find((element) => element.getClientRects().length > 0);
  return [...ranked, outermostBox].filter((element) => element !== undefined);
}

/** Gives whether the element took the focus. One that is gone, hidden, disabled or inert does not. */
export function focus(element: Element | undefined): boolean {
  if (!(element instanceof HTMLElement || element instanceof SVGElement) || !isRendered(element)) return false;
  const tryFocus = (): boolean => {
    // Scrolling is left to the `scrollRestoration` plug-in.
    element.focus({ preventScroll: true });
    return element.matches(':focus') || focusedElement() === element;
  };
  if (tryFocus()) return true;
  if (element.hasAttribute('tabindex')) return false;

  const undo = (): void => {
    // `blur` also fires when the whole window loses the focus. The element must stay focusable then, to get it back.
    if (focusedElement() === element) return;
    element.removeAttribute('tabindex');
    element.removeEventListener('blur', undo);
  };
  element.setAttribute('tabindex', '-1');
  element.addEventListener('blur', undo);
  if (tryFocus()) return true;
  undo();
  return false;
}
