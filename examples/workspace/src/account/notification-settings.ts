import { html } from 'lit';
import { View } from '../ui/view.js';

const wanted = new Map([
  ['Someone mentions me', true],
  ['A project is ready for review', true],
  ['A weekly summary', false],
]);

export class NotificationSettings extends View {
  override render() {
    return html`<ul class="card list">
      ${[...wanted].map(
        ([label, isOn]) =>
          html`<li>
            <label class="item">
              <span class="grow">${label}</span>
              <input type="checkbox" .checked=${isOn} @change=${() => wanted.set(label, !wanted.get(label))} />
            </label>
          </li>`,
      )}
    </ul>`;
  }
}

customElements.define('notification-settings', NotificationSettings);
