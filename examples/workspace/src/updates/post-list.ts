import { html } from 'lit';
import type { Post } from '../data/updates.js';
import { View } from '../ui/view.js';

export class PostList extends View {
  static override properties = { posts: {} };
  declare posts: readonly Post[];

  override render() {
    return html`<ul class="list">
      ${this.posts.map(
        ({ heading, text, tag, age }) =>
          html`<li class="caption">
            <div class="row spread"><span class="badge">${tag}</span><small class="muted">${age}</small></div>
            <div>
              <h3>${heading}</h3>
              <p class="muted">${text}</p>
            </div>
          </li>`,
      )}
    </ul>`;
  }
}

customElements.define('post-list', PostList);
