import { html } from 'lit';
import type { Thread } from '../data/boards.js';
import { messageList } from '../ui/messages.js';
import { View } from '../ui/view.js';

export class ThreadView extends View {
  static override properties = { thread: {} };
  declare thread: Thread;

  override render() {
    return html`<h4 class="subject">${this.thread.subject}</h4>
      ${messageList(this.thread.messages)}`;
  }
}

customElements.define('thread-view', ThreadView);
