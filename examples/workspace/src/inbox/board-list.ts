import { html } from 'lit';
import { boards, type Board } from '../data/boards.js';
import { link } from '../ui/link.js';
import { View } from '../ui/view.js';

export class BoardList extends View {
  override render() {
    return html`<ul class="list">
      ${boards.map(row)}
    </ul>`;
  }
}

function row({ id, name, threads }: Board) {
  const content = html`<b class="grow">${name}</b> <span class="badge">${threads.length} threads</span>`;
  const target = { outlets: { inbox: { to: 'boards/:board', params: { board: id } } } } as const;
  return html`<li>${link(target, content, { class: 'item' })}</li>`;
}

customElements.define('board-list', BoardList);
