import { html } from 'lit';
import { CATEGORIES } from '../data/products.js';
import { t } from '../language/translate.js';
import { pageHeader } from '../ui/blocks.js';
import { link } from '../ui/link.js';
import { View } from '../ui/view.js';

export class ProductList extends View {
  override render() {
    // Changing only the param keeps the child view, table or gallery, as it is.
    const filter = (category: string | null, label: string) =>
      link({ params: { category } }, t(label), { exact: true });
    return html`
      ${pageHeader('Products', 'Everything the studio has designed for the shop.')}
      <div class="toolbar">
        <nav class="segments" aria-label="Category">
          ${filter(null, 'All')} ${Object.entries(CATEGORIES).map(([category, label]) => filter(category, label))}
        </nav>
        <nav class="segments" aria-label="Layout">
          ${link('./', t('Table'), { exact: true })} ${link('gallery', t('Gallery'))}
        </nav>
      </div>
      <espalier-outlet></espalier-outlet>
    `;
  }
}

customElements.define('product-list', ProductList);
