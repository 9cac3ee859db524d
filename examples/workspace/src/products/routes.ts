import { defineRoutes } from 'espalier';
import { findProduct, products } from '../data/products.js';
import { SectionNotFound } from '../shell/section-not-found.js';
import { ProductGallery } from './product-gallery.js';
import { ProductList } from './product-list.js';
import { ProductOverview } from './product-overview.js';
import { ProductPage } from './product-page.js';
import { ProductSpecs } from './product-specs.js';
import { ProductTable } from './product-table.js';
import './products.css';

export default defineRoutes([
  {
    // One route, so one view, for /products, /products/hats and /products/shoes.
    path: ':category(hats|shoes|bags)?',
    title: 'Products',
    component: ProductList,
    resolve: {
      products: ({ params }) => products.filter(({ category }) => !params.category || category === params.category),
    },
    children: [
      { path: '', component: ProductTable },
      { path: 'gallery', component: ProductGallery },
    ],
  },
  {
    path: ':id(\\d+)',
    parseParams: { id: Number },
    // An unknown id does not match, and so falls to the `**` below.
    canMatch: [(_route, _segments, { params }) => findProduct(params.id) !== undefined],
    title: ({ params }) => findProduct(params.id)!.name,
    resolve: { product: ({ params }) => findProduct(params.id)! },
    component: ProductPage,
    children: [
      { path: '', component: ProductOverview },
      { path: 'specs', component: ProductSpecs },
    ],
  },
  {
    path: '**',
    title: 'No such product',
    component: SectionNotFound,
    data: { missing: 'product', section: 'products' },
  },
]);
