import { html } from 'lit';
import { t } from '../language/translate.js';
import { pageHeader } from '../ui/blocks.js';
import { link } from '../ui/link.js';
import { View } from '../ui/view.js';

export class ReportsPage extends View {
  override render() {
    return html`
      ${pageHeader('Reports', 'Usage is slow on purpose, and Exports fails on the first try.')}
      <nav class="tabs" aria-label="Report">
        ${link('./', t('Overview'), { exact: true })} ${link('usage', t('Usage'))} ${link('exports', t('Exports'))}
      </nav>
      <espalier-outlet></espalier-outlet>
    `;
  }
}

customElements.define('reports-page', ReportsPage);
