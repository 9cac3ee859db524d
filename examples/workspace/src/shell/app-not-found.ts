import { html } from 'lit';
import { languagePrefix } from '../language/current.js';
import { notice } from '../ui/blocks.js';
import { link } from '../ui/link.js';
import { View } from '../ui/view.js';

export class AppNotFound extends View {
  override render() {
    const home = link(`/${languagePrefix() ?? ''}`, 'Back to the workspace', { class: 'button primary', exact: true });
    return html`<main class="full-screen">
      ${notice('compass', 'Page not found', 'The address may be mistyped, or the page may have moved.', home)}
    </main>`;
  }
}

customElements.define('app-not-found', AppNotFound);
