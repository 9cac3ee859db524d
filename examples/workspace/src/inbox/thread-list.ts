import { html } from 'lit';
import type { Board, Thread } from '../data/boards.js';
import { avatar } from '../ui/art.js';
import { link } from '../ui/link.js';
import { View } from '../ui/view.js';

export class ThreadList extends View {
  static override properties = { board: {} };
  declare board: Board;

  override render() {
    return html`<ul class="list">
      ${this.board.threads.map((thread) => this.#row(thread))}
    </ul>`;
  }

  #row({ id, subject, messages }: Thread) {
    const { author, text } = messages[0]!;
    const params = { board: this.board.id, thread: id };
    const content = html`${avatar(author)}
      <div class="grow">
        <b>${subject}</b>
        <p class="excerpt muted">${text}</p>
      </div>`;
    return html`<li>
      ${link({ outlets: { inbox: { to: 'boards/:board/threads/:thread', params } } }, content, { class: 'item' })}
    </li>`;
  }
}

customElements.define('thread-list', ThreadList);
