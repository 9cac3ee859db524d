/** The parts of a DOM or React mouse event that decide who handles it. */
export interface Click {
  readonly defaultPrevented: boolean;
  readonly button: number;
  readonly altKey: boolean;
  readonly ctrlKey: boolean;
  readonly metaKey: boolean;
  readonly shiftKey: boolean;
  preventDefault(): void;
}

/** False where the user or the link asks for something that only the browser can do, such as a new tab or a download. */
export function isForRouter(click: Click, anchor: Element): boolean {
  return opensHere(click, anchor) && !/(?:^|\s)external(?:\s|$)/i.test(anchor.getAttribute('rel') ?? '');
}

/** Whether a browser would follow the link in this very tab. */
export function opensHere(click: Click, anchor: Element): boolean {
  if (click.defaultPrevented || click.button !== 0) return false;
  if (click.altKey || click.ctrlKey || click.metaKey || click.shiftKey) return false;
  // In editable text a click only places the caret.
  if ((anchor as HTMLElement).isContentEditable) return false;
  const target =
    anchor.getAttribute('target') ?? anchor.ownerDocument.querySelector('base[target]')?.getAttribute('target');
  if (target && target.toLowerCase() !== '_self') return false;
  return !anchor.hasAttribute('download');
}
