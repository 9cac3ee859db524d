import { html } from 'lit';
import { t } from '../language/translate.js';
import { panelHeader } from '../ui/blocks.js';
import { link } from '../ui/link.js';
import { View } from '../ui/view.js';

export class UpdatesPanel extends View {
  override render() {
    const keep = { queryParamsHandling: 'preserve', preserveFragment: true } as const;
    return html`<aside class="panel" aria-label=${t('Updates')}>
      ${panelHeader('Updates', 'updates')}
      <nav class="tabs" aria-label="Kind of update">
        ${link('news', t('News'), keep)} ${link('releases', t('Releases'), keep)}
      </nav>
      <div class="panel-body" id="updates-scroller" tabindex="0"><espalier-outlet></espalier-outlet></div>
    </aside>`;
  }
}

customElements.define('updates-panel', UpdatesPanel);
