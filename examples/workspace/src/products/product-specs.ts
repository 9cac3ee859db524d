import type { Product } from '../data/products.js';
import { facts } from '../ui/blocks.js';
import { View } from '../ui/view.js';

export class ProductSpecs extends View {
  static override properties = { product: {} };
  declare product: Product;

  override render() {
    const { id, material } = this.product;
    return facts({ Article: `TR-${1000 + id}`, Material: material, Weight: `${120 + id * 15} g`, Care: 'Hand wash' });
  }
}

customElements.define('product-specs', ProductSpecs);
