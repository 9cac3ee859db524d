import { html } from 'lit';
import { days, type Happening } from '../data/activity.js';
import { page } from '../language/page.js';
import { t } from '../language/translate.js';
import { avatar } from '../ui/art.js';
import { mention, pageHeader } from '../ui/blocks.js';
import { link } from '../ui/link.js';
import { View } from '../ui/view.js';

export class ActivityFeed extends View<'/activity/:kind(comments|screens)?'> {
  override render() {
    const { kind } = this.route.snapshot.params;
    return html`
      ${pageHeader('Activity', 'What has happened across all projects.')}
      <div class="toolbar">
        <nav class="segments" aria-label="Kind of activity">
          ${filter(null, 'All')} ${filter('comments', 'Comments')} ${filter('screens', 'Screens')}
        </nav>
      </div>
      <div class="stack">
        ${days.map(
          ({ id, name, happenings }) =>
            html`<h2 id=${id}>${link({ fragment: id }, name, { activeOptions: { fragment: 'exact' } })}</h2>
              <ul class="card list">
                ${happenings.filter((happening) => !kind || happening.kind === kind).map(row)}
              </ul>`,
        )}
      </div>
    `;
  }
}

function filter(kind: Happening['kind'] | null, label: string) {
  return link({ params: { kind } }, t(label), { exact: true });
}

function row({ kind, author, project }: Happening) {
  const target = page({ to: '/projects/:project/overview', params: { project: project.slug } });
  return html`<li class="item">
    ${avatar(author)}
    <p class="grow muted">
      ${mention(author)} ${kind === 'comments' ? 'commented on' : 'added a screen to'}
      ${link(target, project.name, { class: 'mention' })}
    </p>
  </li>`;
}

customElements.define('activity-feed', ActivityFeed);
