import { html } from 'lit';
import { t } from '../language/translate.js';
import { panelHeader } from '../ui/blocks.js';
import { View } from '../ui/view.js';

export class InboxPanel extends View {
  override render() {
    return html`<aside class="panel" aria-label=${t('Inbox')}>
      ${panelHeader('Inbox', 'inbox')}
      <div class="panel-body" id="inbox-scroller"><espalier-outlet></espalier-outlet></div>
    </aside>`;
  }
}

customElements.define('inbox-panel', InboxPanel);
