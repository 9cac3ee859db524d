import { html } from 'lit';
import type { Product } from '../data/products.js';
import { page } from '../language/page.js';
import { productArt } from '../ui/art.js';
import { link } from '../ui/link.js';
import { View } from '../ui/view.js';

export class ProductGallery extends View {
  static override properties = { products: {} };
  declare products: readonly Product[];

  override render() {
    return html`<ul class="cards">
      ${this.products.map((product) => html`<li>${card(product)}</li>`)}
    </ul>`;
  }
}

function card(product: Product) {
  const content = html`${productArt(product)}
    <div class="caption"><h2>${product.name}</h2></div>`;
  return link(page({ to: '/products/:id(\\d+)', params: { id: product.id } }), content, { class: 'card' });
}

customElements.define('product-gallery', ProductGallery);
