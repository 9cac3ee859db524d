/**
 * While a view transition runs, the page is a picture, and browsers aim each press at the root element. This calls
 * `endTransition` on such a press, and hands its click to what the user pointed at.
 */
export function forwardClicks(isRunning: () => boolean, endTransition: () => void, signal: AbortSignal): void {
  /** What the last press was meant for, if the root got it instead. */
  let pressed: Element | undefined;

  function onPress(event: PointerEvent): void {
    pressed = undefined;
    if (!isRunning() || event.target !== document.documentElement) return;
    endTransition();
    pressed = elementAt(event);
  }

  function onClick(event: MouseEvent): void {
    const element = pressed;
    pressed = undefined;
    // A tap finds its element by itself, as the transition has ended by then. A drag to another element is no click.
    if (!element || event.target !== document.documentElement || element !== elementAt(event)) return;
    event.stopImmediatePropagation();
    if (element instanceof HTMLElement) element.focus({ preventScroll: true });
    element.dispatchEvent(new MouseEvent('click', event));
  }

  addEventListener('pointerdown', onPress, { signal, capture: true });
  addEventListener('click', onClick, { signal, capture: true });
}

function elementAt({ clientX, clientY }: MouseEvent): Element | undefined {
  let element = document.elementFromPoint(clientX, clientY);
  while (element?.shadowRoot) {
    const inner = element.shadowRoot.elementFromPoint(clientX, clientY);
    if (inner?.getRootNode() !== element.shadowRoot) break;
    element = inner;
  }
  return element ?? undefined;
}
