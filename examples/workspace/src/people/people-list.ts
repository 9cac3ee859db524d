import { html } from 'lit';
import { people } from '../data/people.js';
import { personRow } from '../profile/person-row.js';
import { pageHeader, searchBox } from '../ui/blocks.js';
import { View } from '../ui/view.js';

export class PeopleList extends View {
  static override properties = { filter: { state: true } };
  /** Not in the URL: it is `keepAlive` that keeps it. */
  declare filter: string | undefined;

  override render() {
    const { filter = '' } = this;
    const found = people.filter(({ handle, role }) =>
      `@${handle} ${role}`.toLowerCase().includes(filter.toLowerCase()),
    );
    const search = searchBox('Filter people', filter, (text) => (this.filter = text));
    return html`
      ${pageHeader('People', `Showing ${found.length} of ${people.length} sample members`)}
      <div class="toolbar">${search}</div>
      <ul class="card list" id="people-scroller">
        ${found.map(personRow)}
      </ul>
    `;
  }
}

customElements.define('people-list', PeopleList);
