import { html } from 'lit';
import { conversation } from '../data/boards.js';
import { SCREENS, type Project } from '../data/projects.js';
import { t } from '../language/translate.js';
import { facts, mention } from '../ui/blocks.js';
import { messageList } from '../ui/messages.js';
import { View } from '../ui/view.js';
import { statusBadge } from './project-card.js';

export class ProjectOverview extends View {
  static override properties = { project: {} };
  declare project: Project;

  override render() {
    const { slug, members } = this.project;
    return html`<div class="stack">
      ${facts({ Status: statusBadge(this.project), Screens: SCREENS.length, Lead: mention(members[0]!) })}
      <h2>${t('Comments')}</h2>
      <div class="card">${messageList(conversation(slug.length, 6))}</div>
    </div>`;
  }
}

customElements.define('project-overview', ProjectOverview);
