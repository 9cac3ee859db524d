import { html, type TemplateResult } from 'lit';
import { STATUSES, type Project } from '../data/projects.js';
import { page } from '../language/page.js';
import { t } from '../language/translate.js';
import { avatar, screenArt } from '../ui/art.js';
import { link } from '../ui/link.js';

export function statusBadge({ status }: Project): TemplateResult {
  const { label, hue } = STATUSES[status];
  return html`<span class="badge" style="--hue: ${hue}">${t(label)}</span>`;
}

export function projectCard(project: Project): TemplateResult {
  const content = html`${screenArt(project.slug)}
    <div class="caption">
      <h2>${project.name}</h2>
      <div class="row spread">${statusBadge(project)}<span class="faces">${project.members.map(avatar)}</span></div>
    </div>`;
  return link(page({ to: '/projects/:project/overview', params: { project: project.slug } }), content, {
    class: 'card',
  });
}
