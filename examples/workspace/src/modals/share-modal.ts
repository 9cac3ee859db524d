import { html } from 'lit';
import { findPerson } from '../data/people.js';
import type { Project } from '../data/projects.js';
import { page } from '../language/page.js';
import { t } from '../language/translate.js';
import { avatar } from '../ui/art.js';
import { Modal } from './modal.js';

export default class ShareModal extends Modal {
  static override properties = { project: {} };
  declare project: Project;

  override render() {
    const { slug, name, members } = this.project;
    // The link keeps the panels that are open, but not this modal.
    const target = page({ to: '/projects/:project/overview', params: { project: slug }, outlets: { modal: null } });
    const address = new URL(this.route.router.href(target), location.href).href;
    return this.dialog(
      `${t('Share')} ${name}`,
      html`<label class="field">Link <input readonly .value=${address} /></label>
        <h3>Who can open it</h3>
        <ul class="card list">
          ${members.map(
            (handle) =>
              html`<li class="item">
                ${avatar(handle)}<b class="grow">@${handle}</b><span class="muted">${findPerson(handle)!.team}</span>
              </li>`,
          )}
        </ul>`,
    );
  }
}

customElements.define('share-modal', ShareModal);
