import { html } from 'lit';
import { setLanguagePrefix } from '../language/current.js';
import { View } from '../ui/view.js';
import './shell.css';

/** Holds the page and the named outlets. As it outlives every page, a panel stays open from one to the next. */
export class AppFrame extends View {
  override connectedCallback(): void {
    super.connectedCallback();
    // A live route's subscriptions end with its view.
    this.route.params.subscribe(({ lang }) => {
      setLanguagePrefix(lang);
      // A view is kept for its whole path, prefix included. One list of people is enough.
      this.route.router.clearKeptViews(({ params }) => params.lang !== lang);
    });
  }

  override render() {
    return html`
      <espalier-outlet></espalier-outlet>
      <div class="panels">
        <espalier-outlet name="inbox"></espalier-outlet>
        <espalier-outlet name="updates"></espalier-outlet>
      </div>
      <espalier-outlet name="modal"></espalier-outlet>
    `;
  }
}

customElements.define('app-frame', AppFrame);
