import { html } from 'lit';
import { icon } from '../ui/icon.js';
import { View } from '../ui/view.js';

export class ExportList extends View {
  static override properties = { files: {} };
  declare files: readonly string[];

  override render() {
    return html`<ul class="card list">
      ${this.files.map(
        (name) =>
          html`<li class="item">${icon('file')}<b class="grow">${name}</b><span class="badge">Ready</span></li>`,
      )}
    </ul>`;
  }
}

customElements.define('export-list', ExportList);
