import { elementsIn, focusedElement, lineageOf } from '../page.js';

/** A screen reader tells only of changes to a region that it already knows. */
const NOTICE_MS = 100;

const VISUALLY_HIDDEN =
  'position:fixed;top:0;width:1px;height:1px;overflow:hidden;clip-path:inset(50%);white-space:nowrap';

/** A live region. All outside a modal dialog is inert and unheard, so the region moves into one that is open. */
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

/** Of several modal dialogs, the one on top has the focus. */
function audibleHost(): ParentNode {
  const focused = focusedElement();
  const modal = focused
    ? lineageOf(focused).find((element) => element.matches('dialog:modal, [aria-modal="true"]'))
    : elementsIn(document.body).findLast((element) => element.matches('dialog:modal'));
  return modal?.shadowRoot ?? modal ?? document.body;
}
