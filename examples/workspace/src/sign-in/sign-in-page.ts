import { html } from 'lit';
import { people } from '../data/people.js';
import { session } from '../data/session.js';
import { page } from '../language/page.js';
import { t } from '../language/translate.js';
import { link } from '../ui/link.js';
import logo from '../ui/logo.svg';
import { View } from '../ui/view.js';

export class SignInPage extends View {
  static override properties = { returnUrl: {} };
  declare returnUrl: string;

  override render() {
    return html`<main class="full-screen sign-in">
      <form class="card stack" @submit=${this.#signIn}>
        <img src=${logo} alt="" width="44" height="44" />
        <h1>${t('Sign in')}</h1>
        <p class="muted">This is a sample workspace, so there is no password. Pick anyone.</p>
        <label class="field">
          Member
          <select name="handle">
            ${people.map(({ handle }) => html`<option value=${handle}>@${handle}</option>`)}
          </select>
        </label>
        <button class="button primary">${t('Continue')}</button>
        ${link(page({ to: '/projects/list' }), 'Look around as a guest', { class: 'button' })}
      </form>
    </main>`;
  }

  #signIn(event: SubmitEvent): void {
    event.preventDefault();
    session.handle = String(new FormData(event.target as HTMLFormElement).get('handle'));
    // Anyone can write the return URL. Whatever it holds, `navigateByUrl` stays inside the app.
    void this.route.router.navigateByUrl(this.returnUrl, { replaceUrl: true });
  }
}

customElements.define('sign-in-page', SignInPage);
