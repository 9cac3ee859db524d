import { html } from 'lit';
import { people, type Person } from '../data/people.js';
import { facts, pageHeader } from '../ui/blocks.js';
import { View } from '../ui/view.js';
import { personRow } from './person-row.js';

export class ProfilePage extends View {
  static override properties = { person: {} };
  declare person: Person;

  override render() {
    const { handle, role, team } = this.person;
    const teammates = people.filter((other) => other.team === team && other !== this.person);
    return html`
      ${pageHeader(`@${handle}`, 'A sample member of this workspace.')}
      <div class="stack">
        ${facts({ Role: role, Team: team, 'Open reviews': handle.length % 7 })}
        <h2>Works with</h2>
        <ul class="card list">
          ${teammates.map(personRow)}
        </ul>
      </div>
    `;
  }
}

customElements.define('profile-page', ProfilePage);
