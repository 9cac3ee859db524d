import { html } from 'lit';
import { SCREENS, type Project } from '../data/projects.js';
import { page } from '../language/page.js';
import { screenArt } from '../ui/art.js';
import { link } from '../ui/link.js';
import { View } from '../ui/view.js';

export class ProjectScreens extends View {
  static override properties = { project: {} };
  declare project: Project;

  override render() {
    return html`<ul class="cards">
      ${SCREENS.map((name, index) => html`<li>${this.#card(name, index + 1)}</li>`)}
    </ul>`;
  }

  /** A click opens a modal over this page, while the address bar and the href show the screen's own page. */
  #card(name: string, screen: number) {
    const params = { prototype: this.project.slug, screen };
    const browserUrl = this.route.router.createUrlTree(
      page({
        to: '/prototypes/:prototype/screens/:screen',
        params,
        outlets: { inbox: null, updates: null, modal: null },
      }),
    );
    const content = html`${screenArt(params.prototype, screen)}
      <div class="caption"><h2>${name}</h2></div>`;
    return link({ outlets: { modal: { to: 'preview/:prototype/:screen', params } } }, content, {
      class: 'card',
      browserUrl,
    });
  }
}

customElements.define('project-screens', ProjectScreens);
