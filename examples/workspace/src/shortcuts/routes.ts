import { defineRoutes } from 'espalier';
import { products } from '../data/products.js';

// Short URLs to hand out. A redirect that starts with "/" replaces the whole URL, so each puts `:lang` back.
export default defineRoutes([
  { path: 'hats', redirectTo: '/:lang/products/hats', queryParamsHandling: 'preserve' },
  { path: 'p/:id(\\d+)', redirectTo: '/:lang/products/:id' },
  { path: 'f/:path+', redirectTo: '/:lang/browse/:path' },
  { path: 'newest', redirectTo: () => `/:lang/products/${products.at(-1)!.id}` },
  { path: 'news', redirectTo: '/:lang/(products//updates:feed/news)' },
  { path: 'inbox', redirectTo: '/:lang/(projects/list//inbox:boards/1)' },
  {
    path: 'me',
    redirectTo: (_route, { context: { session } }) => (session.handle ? `/:lang/@${session.handle}` : '/:lang/account'),
  },
]);
