import { html } from 'lit';
import { facts } from '../ui/blocks.js';
import { View } from '../ui/view.js';

export class ScreenInspect extends View {
  static override properties = { screen: {} };
  declare screen: number;

  override render() {
    return html`<div class="padded">
      ${facts({ Frame: '1440 × 900', Grid: '12 columns', Layers: 20 + this.screen * 7, 'Corner radius': '12 px' })}
    </div>`;
  }
}

customElements.define('screen-inspect', ScreenInspect);
