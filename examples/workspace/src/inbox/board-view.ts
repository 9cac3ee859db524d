import { html } from 'lit';
import type { Board } from '../data/boards.js';
import { icon } from '../ui/icon.js';
import { link } from '../ui/link.js';
import { View } from '../ui/view.js';

export class BoardView extends View {
  static override properties = { board: {} };
  declare board: Board;

  override render() {
    const { id, name } = this.board;
    return html`
      <nav class="board-trail row" aria-label="Board">
        ${link({ outlets: { inbox: 'boards' } }, 'Boards', { exact: true })} ${icon('right')}
        <h3>${link({ outlets: { inbox: { to: 'boards/:board', params: { board: id } } } }, name, { exact: true })}</h3>
      </nav>
      <espalier-outlet></espalier-outlet>
    `;
  }
}

customElements.define('board-view', BoardView);
