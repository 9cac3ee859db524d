import { html } from 'lit';
import { session } from '../data/session.js';
import { t } from '../language/translate.js';
import { pageHeader } from '../ui/blocks.js';
import { link } from '../ui/link.js';
import { View } from '../ui/view.js';

export class AccountPage extends View {
  static override properties = { handle: {} };
  declare handle: string;

  override render() {
    const signOut = html`<button class="button" @click=${() => this.#signOut()}>${t('Sign out')}</button>`;
    return html`
      ${pageHeader('Account', `Signed in as @${this.handle}`, signOut)}
      <nav class="tabs" aria-label="Account">
        ${link('profile', t('Profile'))} ${link('notifications', t('Notifications'))}
      </nav>
      <espalier-outlet></espalier-outlet>
    `;
  }

  #signOut(): void {
    const { router } = this.route;
    session.handle = null;
    // The next member should not find this one's filters.
    router.clearKeptViews();
    // The guard runs again, and now refuses.
    void router.reload();
  }
}

customElements.define('account-page', AccountPage);
