import { html } from 'lit';
import { CATEGORIES, type Product } from '../data/products.js';
import { page } from '../language/page.js';
import { t } from '../language/translate.js';
import { productArt } from '../ui/art.js';
import { mention } from '../ui/blocks.js';
import { link } from '../ui/link.js';
import { View } from '../ui/view.js';

export class ProductTable extends View {
  static override properties = { products: {} };
  /** Resolved by the parent route, and inherited. */
  declare products: readonly Product[];

  override render() {
    return html`<div class="card">
      <table class="products">
        <thead>
          <tr>
            <th>Product</th>
            <th>Category</th>
            <th class="wide-only">Owner</th>
            <th class="wide-only number">In stock</th>
            <th class="number">Price</th>
          </tr>
        </thead>
        <tbody>
          ${this.products.map(row)}
        </tbody>
      </table>
    </div>`;
  }
}

function row(product: Product) {
  const { id, name, category, owner, stock, price } = product;
  const target = page({ to: '/products/:id(\\d+)', params: { id } });
  return html`<tr>
    <td>${link(target, [productArt(product), name], { class: 'product-name' })}</td>
    <td class="muted">${t(CATEGORIES[category])}</td>
    <td class="wide-only">${mention(owner)}</td>
    <td class="wide-only number">${stock}</td>
    <td class="number">€${price}</td>
  </tr>`;
}

customElements.define('product-table', ProductTable);
