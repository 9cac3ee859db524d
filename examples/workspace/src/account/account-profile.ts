import { findPerson } from '../data/people.js';
import { facts, mention } from '../ui/blocks.js';
import { View } from '../ui/view.js';

export class AccountProfile extends View {
  static override properties = { handle: {} };
  declare handle: string;

  override render() {
    return facts({ Handle: mention(this.handle), Role: findPerson(this.handle)?.role, Plan: 'Studio' });
  }
}

customElements.define('account-profile', AccountProfile);
