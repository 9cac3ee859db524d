import { html } from 'lit';
import { times } from '../data/sample.js';
import { View } from '../ui/view.js';

export class ReportPending extends View {
  override render() {
    return html`<div class="card stack padded" role="status">
      <p class="muted">Counting reviews…</p>
      ${times(10, (index) => html`<div class="bar skeleton" style="width: ${100 - index * 8}%"></div>`)}
    </div>`;
  }
}

customElements.define('report-pending', ReportPending);
