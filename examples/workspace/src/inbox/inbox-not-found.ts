import { notice } from '../ui/blocks.js';
import { link } from '../ui/link.js';
import { View } from '../ui/view.js';

export class InboxNotFound extends View {
  override render() {
    const back = link({ outlets: { inbox: 'boards' } }, 'See all boards', { class: 'button', exact: true });
    return notice('inbox', 'No such conversation', 'It may have been archived.', back, 2);
  }
}

customElements.define('inbox-not-found', InboxNotFound);
