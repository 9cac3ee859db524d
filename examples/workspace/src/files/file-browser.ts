import { html } from 'lit';
import { namesIn, type Entry } from '../data/files.js';
import { page } from '../language/page.js';
import { t } from '../language/translate.js';
import { screenArt } from '../ui/art.js';
import { pageHeader } from '../ui/blocks.js';
import { icon } from '../ui/icon.js';
import { link } from '../ui/link.js';
import { View } from '../ui/view.js';

const browse = (names: string[]) => page({ to: '/browse/:path*', params: { path: names.join('/') } });

export class FileBrowser extends View<'/browse/:path*'> {
  static override properties = { entry: {} };
  declare entry: Entry;

  override render() {
    const names = namesIn(this.route.snapshot.params.path);
    const { name, entries } = this.entry;
    return html`
      ${pageHeader(name, entries ? 'Shared with everyone in the workspace.' : 'Preview')}
      <nav aria-label="Breadcrumbs">
        <ol class="breadcrumbs row">
          ${[t('Files'), ...names].map(
            (label, depth) => html`<li>${link(browse(names.slice(0, depth)), label, { exact: true })}</li>`,
          )}
        </ol>
      </nav>
      ${
        entries
          ? html`<ul class="card list">
              ${entries.map((entry) => row(names, entry))}
            </ul>`
          : html`<div class="card file-preview">${screenArt(name)}</div>`
      }
    `;
  }
}

function row(parents: string[], { name, entries }: Entry) {
  const content = html`${icon(entries ? 'folder' : 'file')}<b class="grow">${name}</b>
    <span class="muted">${entries ? `${entries.length} inside` : `${name.length * 14} kB`}</span>`;
  return html`<li>${link(browse([...parents, name]), content, { class: 'item' })}</li>`;
}

customElements.define('file-browser', FileBrowser);
