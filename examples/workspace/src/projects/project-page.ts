import { html } from 'lit';
import type { Project } from '../data/projects.js';
import { page } from '../language/page.js';
import { t } from '../language/translate.js';
import { pageHeader } from '../ui/blocks.js';
import { icon } from '../ui/icon.js';
import { link } from '../ui/link.js';
import { View } from '../ui/view.js';

export class ProjectPage extends View {
  static override properties = { project: {} };
  declare project: Project;

  override render() {
    const { slug, name, summary } = this.project;
    const actions = [
      link({ outlets: { modal: { to: 'share/:project', params: { project: slug } } } }, [icon('share'), t('Share')], {
        class: 'button',
      }),
      link(
        page({ to: '/prototypes/:prototype/screens/:screen', params: { prototype: slug, screen: 1 } }),
        [icon('play'), t('Present')],
        { class: 'button primary' },
      ),
    ];
    return html`
      ${link(page({ to: '/projects/list' }), [icon('left'), t('Projects')], { class: 'back' })}
      ${pageHeader(name, summary, actions)}
      <nav class="tabs" aria-label="Project">
        ${link('overview', t('Overview'))} ${link('screens', t('Screens'))} ${link('settings', t('Settings'))}
      </nav>
      <espalier-outlet></espalier-outlet>
    `;
  }
}

customElements.define('project-page', ProjectPage);
