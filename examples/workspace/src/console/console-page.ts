import { html } from 'lit';
import { findScreen, SCREENS, type Project } from '../data/projects.js';
import { page } from '../language/page.js';
import { t } from '../language/translate.js';
import { screenArt } from '../ui/art.js';
import { icon } from '../ui/icon.js';
import { link } from '../ui/link.js';
import { View } from '../ui/view.js';

export class ConsolePage extends View {
  static override properties = { project: {}, screen: {} };
  declare project: Project;
  declare screen: number;

  override render() {
    const { slug, name } = this.project;
    const exit = page({ to: '/projects/:project/screens', params: { project: slug } });
    return html`<main class="console">
      <div class="console-bar row">
        ${link(exit, icon('left'), { class: 'icon-button', label: 'Leave the console' })}
        <h1>${name}: ${findScreen(this.screen)}</h1>
        ${link({ outlets: { inbox: 'boards' } }, icon('inbox'), { class: 'icon-button', label: t('Inbox') })}
      </div>
      <div class="stage">${screenArt(slug, this.screen)}</div>
      <nav class="filmstrip" id="filmstrip" aria-label=${t('Screens')}>
        ${SCREENS.map((label, index) => link({ params: { screen: index + 1 } }, [screenArt(slug, index + 1), label]))}
      </nav>
      <div class="console-details">
        <nav class="tabs" aria-label="Details">
          ${link('./', t('Comments'), { exact: true })} ${link('inspect', t('Inspect'))}
        </nav>
        <div class="panel-body" id="details-scroller" tabindex="0"><espalier-outlet></espalier-outlet></div>
      </div>
    </main>`;
  }
}

customElements.define('console-page', ConsolePage);
