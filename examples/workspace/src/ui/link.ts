import type { RoutePath, Target } from 'espalier';
import type { LinkOptions } from 'espalier/dom';
import { html, nothing, type TemplateResult } from 'lit';

interface LinkProps extends LinkOptions {
  readonly class?: string;
  /** For a link that shows only an icon. */
  readonly label?: string;
}

/** An `<espalier-link>`. The compiler cannot see into a Lit template, but it does check a function's arguments. */
export function link<To extends RoutePath = never>(
  to: Target<To>,
  content: unknown,
  props: LinkProps = {},
): TemplateResult {
  const { class: className, label, ...options } = props;
  return html`<espalier-link .to=${to} .options=${options}>
    <a class=${className ?? nothing} aria-label=${label ?? nothing}>${content}</a>
  </espalier-link>`;
}
