import { html } from 'lit';
import type { Product } from '../data/products.js';
import { productArt } from '../ui/art.js';
import { facts, mention } from '../ui/blocks.js';
import { View } from '../ui/view.js';

export class ProductOverview extends View {
  static override properties = { product: {} };
  declare product: Product;

  override render() {
    const { price, stock, owner } = this.product;
    return html`<div class="stack">
      <div class="card product-hero">${productArt(this.product)}</div>
      ${facts({ Price: `€${price}`, 'In stock': stock, Owner: mention(owner) })}
    </div>`;
  }
}

customElements.define('product-overview', ProductOverview);
