// Builds the recipe's app with its Vite config. Vite's preview server stands for a host with the fallback.
import { rmSync } from 'node:fs';
import { resolve } from 'node:path';
import { expect, test } from 'vitest';
import { addressOf, useBrowser } from '../../support/browser.js';
import { writeFiles } from '../../support/markdown.js';
import { serveApp } from '../../support/serve-app.js';
import { filesOf } from './tabs.js';

const browser = useBrowser(() => {
  const folder = resolve('.cache/recipes/static-host');
  rmSync(folder, { recursive: true, force: true });
  writeFiles(folder, {
    ...filesOf('static-host'),
    'index.html': `
      <espalier-link to="/cart"><a>Cart</a></espalier-link><espalier-outlet></espalier-outlet>
      <script type="module" src="/main.js"></script>`,
    'main.js': `
      import { mountRouter } from 'espalier/dom';
      (globalThis.usesHash ? import('./hash-router.ts') : import('./router.ts')).then(({ router }) => {
        mountRouter(router);
        router.start();
      });`,
    'routes.js': `
      export const routes = [
        { path: 'users/:id', component: () => new Text('A user') },
        { path: 'cart', loadComponent: () => import('./cart.js') },
      ];`,
    'cart.js': `export default () => new Text('An empty cart');`,
  });
  return serveApp(folder);
});

async function goToCart(page) {
  await page.getByText('A user').waitFor();
  await page.getByRole('link').click();
  await page.getByText('An empty cart').waitFor();
  return addressOf(page);
}

test('a deep link below the base opens, and a file that a deploy has removed loads the document anew', async () => {
  const page = await browser.open('/shop/users/7');
  let loads = 0;
  page.on('request', (request) => request.isNavigationRequest() && loads++);
  // The fallback answers a missing script with the app's page.
  const fallback = (route) => route.fulfill({ contentType: 'text/html', body: '<!doctype html>' });
  await page.route('**/assets/cart-*.js', fallback, { times: 1 });
  expect([await goToCart(page), loads]).toEqual(['/shop/cart', 1]);
});

test('hash history keeps the page after the #', async () => {
  const page = await browser.open();
  await page.addInitScript(() => (globalThis.usesHash = true));
  await page.goto('/shop/#/users/7');
  expect(await goToCart(page)).toBe('/shop/#/cart');
});
