// Pieces of markup that several features share.

import { html, type TemplateResult } from 'lit';
import { page } from '../language/page.js';
import { t } from '../language/translate.js';
import { icon, type IconName } from './icon.js';
import { link } from './link.js';

export function pageHeader(title: string, summary: unknown, actions?: unknown): TemplateResult {
  return html`<div class="page-header">
    <div>
      <h1>${t(title)}</h1>
      <p class="muted">${summary}</p>
    </div>
    <div class="row">${actions}</div>
  </div>`;
}

/** A target without `to` changes only what it names: this one closes a panel and leaves all else open. */
export function panelHeader(title: string, outlet: 'inbox' | 'updates'): TemplateResult {
  return html`<div class="panel-header">
    <h2>${t(title)}</h2>
    ${link({ outlets: { [outlet]: null } }, icon('close'), {
      class: 'icon-button',
      label: `${t('Close')} ${t(title)}`,
      exact: true,
    })}
  </div>`;
}

export function notice(
  symbol: IconName,
  title: string,
  text: unknown,
  action: unknown,
  level: 1 | 2 = 1,
): TemplateResult {
  return html`<div class="notice">
    ${icon(symbol)} ${level === 1 ? html`<h1>${t(title)}</h1>` : html`<h2>${t(title)}</h2>`}
    <p class="muted">${text}</p>
    ${action}
  </div>`;
}

export function facts(entries: Record<string, unknown>): TemplateResult {
  return html`<dl class="facts">
    ${Object.entries(entries).map(
      ([name, value]) =>
        html`<div>
          <dt>${name}</dt>
          <dd>${value}</dd>
        </div>`,
    )}
  </dl>`;
}

export function mention(handle: string): TemplateResult {
  return link(page({ to: '/@{:handle}', params: { handle } }), `@${handle}`, { class: 'mention' });
}

export function searchBox(label: string, value: string, onInput: (text: string) => void): TemplateResult {
  const read = (event: Event) => onInput((event.target as HTMLInputElement).value);
  return html`<label class="search">
    ${icon('search')}
    <input type="search" aria-label=${label} placeholder=${label} .value=${value} @input=${read} />
  </label>`;
}
