import { conversation } from '../data/boards.js';
import { messageList } from '../ui/messages.js';
import { View } from '../ui/view.js';

export class ScreenComments extends View {
  static override properties = { screen: {} };
  declare screen: number;

  override render() {
    return messageList(conversation(this.screen, 14));
  }
}

customElements.define('screen-comments', ScreenComments);
