import { html, type TemplateResult } from 'lit';
import type { Message } from '../data/boards.js';
import { avatar } from './art.js';
import { mention } from './blocks.js';

export function messageList(messages: readonly Message[]): TemplateResult {
  return html`<ol class="messages">
    ${messages.map(
      ({ author, text }) =>
        html`<li>
          ${avatar(author)}
          <div>
            ${mention(author)}
            <p>${text}</p>
          </div>
        </li>`,
    )}
  </ol>`;
}
