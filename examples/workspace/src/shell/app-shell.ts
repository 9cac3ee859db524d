import { html } from 'lit';
import { page } from '../language/page.js';
import { t } from '../language/translate.js';
import { icon, type IconName } from '../ui/icon.js';
import { link } from '../ui/link.js';
import logo from '../ui/logo.svg';
import { View } from '../ui/view.js';

const entry = (symbol: IconName, label: string) => html`${icon(symbol)}<span>${t(label)}</span>`;

/** The sidebar, and the page beside it. */
export class AppShell extends View {
  override render() {
    const english = this.route.snapshot.params.lang === 'en' ? 'en' : null;
    return html`
      <header class="sidebar">
        <div class="brand"><img src=${logo} alt="" width="28" height="28" />Trellis</div>
        <nav class="sections" aria-label="Sections">
          ${link(page({ to: '/projects' }), entry('grid', 'Projects'))}
          ${link(page({ to: '/products' }), entry('tag', 'Products'))}
          ${link(page({ to: '/browse/:path*' }), entry('folder', 'Files'))}
          ${link(page({ to: '/people' }), entry('people', 'People'))}
          ${link(page({ to: '/activity' }), entry('pulse', 'Activity'))}
          ${link(page({ to: '/reports' }), entry('chart', 'Reports'))}
          ${link(page({ to: '/handbook' }), entry('book', 'Handbook'))}
          ${link(page({ to: '/account' }), entry('user', 'Account'))}
        </nav>
        <nav class="panel-links" aria-label="Panels">
          ${link({ outlets: { inbox: 'boards' } }, entry('inbox', 'Inbox'))}
          ${link({ outlets: { updates: 'feed' } }, entry('bell', 'Updates'))}
        </nav>
        <nav class="languages" aria-label="Language">
          ${link({ params: { lang: english } }, 'EN', { exact: true })}
          ${link({ params: { lang: 'fr' } }, 'FR', { exact: true })}
        </nav>
      </header>
      <main id="page" tabindex="0"><espalier-outlet></espalier-outlet></main>
    `;
  }
}

customElements.define('app-shell', AppShell);
