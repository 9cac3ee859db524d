import { focusedElement, isField, isRendered } from '../page.js';

/** Follows what the user is doing, as far as the focus depends on it. */
export class UserActivity {
  #clicked: Element | undefined;
  #hasSubmitted = false;

  constructor(signal: AbortSignal) {
    const options = { signal, capture: true };
    addEventListener('click', (event) => this.#onClick(event), options);
    addEventListener(
      'keydown',
      ({ key, isComposing }) => (this.#hasSubmitted = key === 'Enter' && !isComposing),
      options,
    );
    addEventListener('input', () => (this.#hasSubmitted = false), options);
  }

  /** What the user is acting on. Safari gives a clicked link or button no focus. */
  get control(): Element | undefined {
    return this.#clicked && isRendered(this.#clicked) ? this.#clicked : focusedElement();
  }

  /** The focus is in a field, and the user has not ended the entry with Enter. */
  get isTyping(): boolean {
    return !this.#hasSubmitted && isField(focusedElement());
  }

  #onClick(event: Event): void {
    this.#clicked = event
      .composedPath()
      .find((node): node is Element => node instanceof Element && node.matches('a[href], button'));
    setTimeout(() => (this.#clicked = undefined));
  }
}
