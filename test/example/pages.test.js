import { describe, expect, test } from 'vitest';
import { firstOf } from '../support/release.js';
import { click, expectActive, expectCount, MODES, useExample } from './app.js';

describe.each(MODES)('with %s URLs', (mode) => {
  const { open, expectAt, address } = useExample(mode);

  test('the file browser goes down by rows and up by breadcrumbs', async () => {
    const page = await open('/browse/campaigns');
    await page.getByRole('link', { name: 'spring' }).click();
    await page.getByRole('link', { name: '50% off.png' }).click();
    await expectAt(page, '/browse/campaigns/spring/50%25%20off.png', '50% off.png');
    await page.reload();
    await expectActive(page, 'Breadcrumbs', ['50% off.png']);
    await click(page, 'campaigns');
    await expectAt(page, '/browse/campaigns', 'campaigns');
    await page.goBack();
    await expectAt(page, '/browse/campaigns/spring/50%25%20off.png', '50% off.png');
  });

  test('the language prefix changes the text, and links carry it along', async () => {
    const page = await open('/products/hats(updates:feed/news)');
    await click(page, 'FR');
    await expectAt(page, '/fr/(products/hats//updates:feed/news)', 'Produits');
    await expectActive(page, 'Kind of update', ['Actualités']);
    await expectActive(page, 'Language', ['FR']);
    expect(await page.title()).toBe('Produits · Trellis');
    expect(await page.getAttribute('html', 'lang')).toBe('fr');
    const href = await page.getByRole('link', { name: 'Fichiers' }).evaluate((a) => a.href.slice(origin.length));
    expect(href).toBe(address('/fr/(browse//updates:feed/news)'));
    await click(page, 'Fichiers');
    await click(page, 'EN');
    await expectAt(page, '/browse(updates:feed/news)', 'Files');
  });
});

// Nothing in these depends on where the address keeps the URL.
describe.each(firstOf(MODES))('under any history, here %s', (mode) => {
  const { open, expectAt } = useExample(mode);

  test('one product list serves every category, through Back, Forward and reload', async () => {
    const page = await open('/products');
    const rows = page.locator('tbody tr');
    await expectCount(rows, 30);
    await expectActive(page, 'Category', ['All']);
    const list = await page.locator('product-list').elementHandle();

    await click(page, 'Hats');
    await expectAt(page, '/products/hats', 'Products');
    await expectCount(rows.filter({ hasText: 'Hats' }), 10);
    await expectCount(rows, 10);
    await click(page, 'Shoes');
    await expectActive(page, 'Category', ['Shoes']);
    await page.goBack();
    await expectActive(page, 'Category', ['Hats']);
    await page.goForward();
    await expectAt(page, '/products/shoes', 'Products');
    expect(await list.evaluate((element) => element.isConnected)).toBe(true);

    await page.reload();
    await expectCount(rows.filter({ hasText: 'Shoes' }), 10);
    await expectActive(page, 'Sections', ['Products']);
  });

  test('the child view stays while the category changes', async () => {
    const page = await open('/products/hats');
    await click(page, 'Gallery');
    await expectAt(page, '/products/hats/gallery', 'Products');
    await click(page, 'All');
    await expectAt(page, '/products/gallery', 'Products');
    await expectCount(page.locator('product-gallery li'), 30);
    await expectActive(page, 'Layout', ['Gallery']);
    await click(page, 'Table');
    await expectAt(page, '/products', 'Products');
    await expectActive(page, 'Layout', ['Table']);
  });

  test('Previous and Next keep the open tab, and stop at the ends', async () => {
    const page = await open('/products');
    await click(page, 'Harbour Runner');
    await click(page, 'Specs');
    await expectAt(page, '/products/2/specs', 'Harbour Runner');
    await click(page, 'Previous');
    await expectAt(page, '/products/1/specs', 'Field Hat');
    await expectCount(page.getByText('TR-1001'), 1);
    await expectCount(page.getByRole('link', { name: 'Previous' }), 0);
    expect(await page.title()).toBe('Field Hat · Trellis');
    await click(page, 'Next');
    await expectAt(page, '/products/2/specs', 'Harbour Runner');
  });

  test('a handle opens its profile', async () => {
    const page = await open('/products/1');
    await click(page, '@design-lead');
    await expectAt(page, '/@design-lead', '@design-lead');
    await page.getByRole('link', { name: '@design-intern' }).click();
    await expectAt(page, '/@design-intern', '@design-intern');
    await page.reload();
    await expectAt(page, '/@design-intern', '@design-intern');
  });

  test.each([
    ['/catalog/2/specs?from=mail#top', '/products/2/specs?from=mail#top', 'Harbour Runner'],
    ['/go/hats?from=mail', '/products/hats?from=mail', 'Products'],
    ['/fr/go/hats', '/fr/products/hats', 'Produits'],
    ['/go/p/1', '/products/1', 'Field Hat'],
    ['/go/f/brand/logos', '/browse/brand/logos', 'logos'],
    ['/go/newest', '/products/30', 'Ember Tote'],
    ['/go/news', '/products(updates:feed/news)', 'Products'],
    ['/fr/go/news', '/fr/(products//updates:feed/news)', 'Produits'],
  ])('%s redirects to %s', async (from, to, heading) => {
    await expectAt(await open(from), to, heading);
  });

  test.each([
    ['/products/999', 'No such product', 1],
    ['/products/hats/nope', 'No such product', 1],
    ['/browse/brand/nope', 'No such file', 1],
    ['/@nobody', 'No such person', 1],
    ['/nope', 'Page not found', 0],
    ['/go/nope', 'Page not found', 0],
    ['/de/products', 'Page not found', 0],
    ['/fr/nope', 'Page introuvable', 0],
    ['/products(updates:nope)', 'Page not found', 0],
  ])('%s shows "%s"', async (url, heading, sidebars) => {
    const page = await open(url);
    await expectAt(page, url, heading);
    await expectCount(page.getByRole('navigation', { name: 'Sections' }), sidebars);
  });

  test('the side panel has its own place in the URL, and stays as the page changes', async () => {
    const page = await open('/products/hats');
    await click(page, 'Updates');
    await expectAt(page, '/products/hats(updates:feed/news)', 'Products');
    await expectActive(page, 'Category', ['Hats']);
    await expectActive(page, 'Layout', ['Table']);
    await click(page, 'Releases');
    await click(page, 'Files');
    await expectAt(page, '/browse(updates:feed/releases)', 'Files');
    await page.reload();
    await expectCount(page.getByRole('heading', { name: 'Version 2.12' }), 1);
    await click(page, 'Close Updates');
    await expectAt(page, '/browse', 'Files');
    await expectCount(page.getByRole('complementary'), 0);
    await page.goBack();
    await expectActive(page, 'Kind of update', ['Releases']);
  });
});
