import { html } from 'lit';
import type { Usage } from '../data/api.js';
import { View } from '../ui/view.js';

export class UsageChart extends View {
  static override properties = { usage: {} };
  declare usage: readonly Usage[];

  override render() {
    return html`<div class="card stack padded">
      <h2>Reviews this month</h2>
      ${this.usage.map(
        ({ project, reviews }) =>
          html`<div class="measure">
            <span>${project}</span>
            <div class="bar" style="width: ${reviews}%"></div>
            <b>${reviews}</b>
          </div>`,
      )}
    </div>`;
  }
}

customElements.define('usage-chart', UsageChart);
