import type { Target } from '../api/infer/target.js';
import type { LinkOptions } from '../view/link.js';

/** `<espalier-outlet>` and `<espalier-outlet name="side">`: holds the view of the route in that outlet as its child. */
export interface OutletElement extends HTMLElement {
  /** Default: 'primary'. */
  name: string;
}

/**
 * `<espalier-link to="../edit"><a>Edit</a></espalier-link>`: gives the anchor inside it an href, an active class and
 * `aria-current`. With no `to`, the anchor's own href is the target.
 */
export interface LinkElement extends HTMLElement {
  /** Any form of target. The attribute of the same name takes a string. */
  to: Target | undefined;
  /** The extras of `navigate`, and the rules for when the link is active. */
  options: LinkOptions;
}

declare global {
  interface HTMLElementTagNameMap {
    'espalier-outlet': OutletElement;
    'espalier-link': LinkElement;
  }
}
