import { html } from 'lit';
import { setLanguagePrefix } from '../language/current.js';
import { View } from '../ui/view.js';
import './shell.css';

/** Holds the page and the named outlets. As it outlives every page, a panel stays open from one to the next. */
export class AppFrame extends View {
  override connectedCallback(): void {
    super.connectedCallback();
    // A live route's subscriptions end with its view.
    this.route.params.subscribe(({ lang }) => setLanguagePrefix(lang));
  }

  override render() {
    return html`
      <espalier-outlet></espalier-outlet>
      <div class="panels">
        <espalier-outlet name="updates"></espalier-outlet>
      </div>
    `;
  }
}

customElements.define('app-frame', AppFrame);
