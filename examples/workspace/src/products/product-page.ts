import { html } from 'lit';
import { CATEGORIES, findProduct, type Product } from '../data/products.js';
import { page } from '../language/page.js';
import { t } from '../language/translate.js';
import { pageHeader } from '../ui/blocks.js';
import { icon } from '../ui/icon.js';
import { link } from '../ui/link.js';
import { View } from '../ui/view.js';

export class ProductPage extends View {
  static override properties = { product: {} };
  declare product: Product;

  override render() {
    const { id, name, category, material } = this.product;
    const list = page({ to: '/products/:category(hats|shoes|bags)?', params: { category } });
    return html`
      ${link(list, [icon('left'), t(CATEGORIES[category])], { class: 'back' })}
      ${pageHeader(name, material, [step(id - 1, [icon('left'), t('Previous')]), step(id + 1, [t('Next'), icon('right')])])}
      <nav class="tabs" aria-label="Product">
        ${link('./', t('Overview'), { exact: true })} ${link('specs', t('Specs'))}
      </nav>
      <espalier-outlet></espalier-outlet>
    `;
  }
}

/** Only the id changes, so the open tab and any open panel stay. */
function step(id: number, content: unknown) {
  return findProduct(id) && link({ params: { id } }, content, { class: 'button' });
}

customElements.define('product-page', ProductPage);
