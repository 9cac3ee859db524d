import { elementsIn, focusedElement, lineageOf } from '../page.js';

/** The delay before the text is set. A screen reader announces changes only in a region that it has already noticed. */
const NOTICE_MS = 100;

const VISUALLY_HIDDEN =
  'position:fixed;top:0;width:1px;height:1px;overflow:hidden;clip-path:inset(50%);white-space:nowrap';

/** An ARIA live region. Screen readers ignore all that is outside an open modal dialog, so the region moves into it. */
export class Announcer {
  readonly #region = document.createElement('div');
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor() {
    this.#region.setAttribute('aria-live', 'polite');
    this.#region.setAttribute('aria-atomic', 'true');
    this.#region.setAttribute('data-espalier-announcer', '');
    this.#region.style.cssText = VISUALLY_HIDDEN;
  }

  say(text: string): void {
    const region = this.#region;
    const host = audibleHost();
    this.clear();
    if (region.parentNode !== host) host.append(region);
    this.#timer = setTimeout(() => {
      if (region.parentNode === audibleHost()) region.textContent = text;
      else this.say(text);
    }, NOTICE_MS);
  }

  clear(): void {
    clearTimeout(this.#timer);
    this.#region.textContent = '';
  }

  dispose(): void {
    this.clear();
    this.#region.remove();
  }
}

/** Where the region must be to be heard: in the topmost modal dialog, which is the one with the focus, or the body. */
function audibleHost(): ParentNode {
  const focused = focusedElement();
  const modal = focused
    ? lineageOf(focused).find((element) => element.matches('dialog:modal, [aria-modal="true"]'))
    : elementsIn(document.body).findLast((element) => element.matches('dialog:modal'));
  return modal?.shadowRoot ?? modal ?? document.body;
}
