import { html } from 'lit';
import { findScreen, SCREENS } from '../data/projects.js';
import { page } from '../language/page.js';
import { t } from '../language/translate.js';
import { screenArt } from '../ui/art.js';
import { icon } from '../ui/icon.js';
import { link } from '../ui/link.js';
import { View } from '../ui/view.js';

export class ConsolePage extends View<'/prototypes/:prototype/screens/:screen'> {
  override render() {
    // The table that imports this view gives it its types: `screen` is a number, and `project` a Project.
    const { screen } = this.route.snapshot.params;
    const { slug, name } = this.route.snapshot.data.project;
    const exit = page({ to: '/projects/:project/screens', params: { project: slug } });
    return html`<main class="console">
      <div class="console-bar row">
        ${link(exit, icon('left'), { class: 'icon-button', label: 'Leave the console' })}
        <h1>${name}: ${findScreen(screen)}</h1>
        ${link({ outlets: { inbox: 'boards' } }, icon('inbox'), { class: 'icon-button', label: t('Inbox') })}
      </div>
      <div class="stage">${screenArt(slug, screen)}</div>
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
