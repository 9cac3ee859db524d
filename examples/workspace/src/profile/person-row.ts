import { html, type TemplateResult } from 'lit';
import type { Person } from '../data/people.js';
import { page } from '../language/page.js';
import { avatar } from '../ui/art.js';
import { link } from '../ui/link.js';

export function personRow({ handle, role }: Person): TemplateResult {
  const content = html`${avatar(handle)}<b class="grow">@${handle}</b> <span class="muted">${role}</span>`;
  return html`<li>${link(page({ to: '/@{:handle}', params: { handle } }), content, { class: 'item' })}</li>`;
}
