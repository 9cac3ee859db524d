import { html } from 'lit';
import { notice } from '../ui/blocks.js';
import { View } from '../ui/view.js';

/** Stands in for any route whose resolver or code failed to load. The outlet sets `error` and `retry`. */
export class LoadFailure extends View {
  declare error: unknown;
  declare retry: () => void;

  override render() {
    const reason = this.error instanceof Error ? this.error.message : 'Something went wrong.';
    const retry = html`<button class="button primary" @click=${this.retry}>Try again</button>`;
    return html`<div role="alert">${notice('alert', 'This did not load', reason, retry, 2)}</div>`;
  }
}

customElements.define('load-failure', LoadFailure);
