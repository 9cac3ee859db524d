import { html } from 'lit';
import { pageHeader } from '../ui/blocks.js';
import { link } from '../ui/link.js';
import { View } from '../ui/view.js';
import { chapters } from './chapters.js';

export class HandbookPage extends View {
  override render() {
    return html`
      ${pageHeader('Handbook', 'A tour of what the address bar can do here.')}
      <nav class="segments" aria-label="Contents">
        ${chapters.map(({ id, heading }) => link({ fragment: id }, heading, { activeOptions: { fragment: 'exact' } }))}
      </nav>
      ${chapters.map(
        ({ id, heading, text, urls }) =>
          html`<section class="chapter stack">
            <h2 id=${id}>${heading}</h2>
            <p class="muted">${text}</p>
            <ul class="card list">
              ${urls.map((url) => this.#row(url))}
            </ul>
          </section>`,
      )}
    `;
  }

  /** A plain anchor navigates too. */
  #row(url: string) {
    return html`<li>
      <a class="item" href=${this.route.router.href(url)}><code>${url}</code></a>
    </li>`;
  }
}

customElements.define('handbook-page', HandbookPage);
