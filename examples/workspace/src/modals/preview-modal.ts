import { html } from 'lit';
import { findScreen, type Project } from '../data/projects.js';
import { page } from '../language/page.js';
import { t } from '../language/translate.js';
import { screenArt } from '../ui/art.js';
import { icon } from '../ui/icon.js';
import { link } from '../ui/link.js';
import { Modal } from './modal.js';

export default class PreviewModal extends Modal {
  static override properties = { project: {}, screen: {} };
  declare project: Project;
  declare screen: number;

  override render() {
    const { project, screen } = this;
    const fullPage = page({
      to: '/prototypes/:prototype/screens/:screen',
      params: { prototype: project.slug, screen },
      outlets: { modal: null },
    });
    return this.dialog(
      `${project.name}: ${findScreen(screen)}`,
      html`${screenArt(project.slug, screen)}
        <div class="row spread">
          <p class="muted">The address bar holds this screen’s own link.</p>
          ${link(fullPage, [icon('play'), t('Present')], { class: 'button primary' })}
        </div>`,
    );
  }
}

customElements.define('preview-modal', PreviewModal);
