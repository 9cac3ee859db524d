import { html } from 'lit';
import { STATUSES, type Project } from '../data/projects.js';
import { t } from '../language/translate.js';
import { pageHeader, searchBox } from '../ui/blocks.js';
import { link } from '../ui/link.js';
import { View } from '../ui/view.js';
import { projectCard } from './project-card.js';

export class ProjectList extends View {
  static override properties = { projects: {}, q: {} };
  declare projects: readonly Project[];
  declare q: string;

  override render() {
    const found = this.projects.filter(({ name }) => name.toLowerCase().includes(this.q.toLowerCase()));
    return html`
      ${pageHeader('Projects', `Showing ${found.length} of ${this.projects.length}`)}
      <div class="toolbar">
        <nav class="segments" aria-label="Status">
          ${filter({}, 'All')} ${Object.entries(STATUSES).map(([status, { label }]) => filter({ status }, label))}
        </nav>
        ${searchBox('Search projects', this.q, (text) => this.#search(text))}
      </div>
      <ul class="cards">
        ${found.map((project) => html`<li>${projectCard(project)}</li>`)}
      </ul>
    `;
  }

  /** The entry is replaced, so that Back does not undo the typing letter by letter. */
  #search(text: string): void {
    void this.route.router.navigate({ queryParams: { q: text || null } }, { replaceUrl: true });
  }
}

function filter(matrixParams: { status?: string }, label: string) {
  return link(['../list', matrixParams], t(label), {
    queryParamsHandling: 'preserve',
    activeOptions: { matrixParams: 'exact' },
  });
}

customElements.define('project-list', ProjectList);
