import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { expect, test } from 'vitest';
import { OWN_PROFILE, useBrowser } from '../support/browser.js';
import { serveFixture } from '../support/serve-app.js';
import { textsOf, violationsIn } from './support.js';

const browser = useBrowser(() => serveFixture(fileURLToPath(new URL('cache-app', import.meta.url))));
const NOW = Date.UTC(2030, 0);

const go = (page, url) => page.evaluate((to) => router.navigateByUrl(to), url);
const expectTexts = (page, selector) => expect.poll(() => textsOf(page.getByRole('tabpanel').locator(selector)));

async function openTab(name, url, contextOptions = OWN_PROFILE) {
  const page = await browser.open(undefined, contextOptions);
  await page.clock.setFixedTime(NOW);
  await page.goto(url);
  await page.evaluate('ready');
  await page.getByRole('button', { name: 'Route inspector' }).click();
  await page.getByRole('tab', { name }).click();
  return page;
}

test('the tab is there only with a cache, and the keys reach it', async () => {
  const without = await openTab('Routes', '/#no-cache');
  expect(await textsOf(without.getByRole('tab'))).toEqual(['Routes', 'Active', 'Timeline', 'Explain']);
  const page = await openTab('Routes', '/');
  await expectTexts(page, '.tag.data').toEqual(
    ['user', 'items', 'item, tips', 'holder'].map((keys) => `resolve: ${keys}`),
  );
  await page.keyboard.press('End');
  await expectTexts(page, '.empty').toEqual(['Nothing is cached yet.']);
});

test('each result has its age, staleness, tags and dependencies, and follows the cache with no navigation', async () => {
  const page = await openTab('Cache', '/shop/items?page=2');
  await page.clock.setFixedTime(NOW + 5000);
  await page.evaluate(() => router.preload('/shop/items/7?a=1', { data: true }));
  await expectTexts(page, '.card').toEqual([
    'user /shop fresh on the page 5 s old Depends on nothing Tags user Data {name: "Ann"}',
    'items /shop/items fresh on the page 5 s old Depends on query.page Tags items Data (1) [{id: 2, name: "Pear"}]',
    'tips /shop/items/:id fresh preloaded 0 s old Depends on all of queryParams queryParams.a Data (1) ["a"]',
    'item /shop/items/:id fresh preloaded 0 s old Depends on params.id Tags items item 7 Data {id: "7"}',
  ]);
  expect(await violationsIn(page)).toEqual([]);

  await page.clock.setFixedTime(NOW + 180_000);
  await expectTexts(page, '.time').toEqual(['3 min old', '3 min old', '2 min old', '2 min old']);
  await expectTexts(page, '.tag.warning').toEqual(['stale', 'stale', 'stale']);
  await page.evaluate(() => invalidate(router, 'items'));
  await expectTexts(page, '.summary').toEqual([
    'user /shop fresh on the page 3 min old',
    'items /shop/items fresh on the page 0 s old',
    'tips /shop/items/:id stale preloaded 2 min old',
  ]);
});

test('a refresh shows while it runs, and its failure afterwards', async () => {
  const page = await openTab('Cache', '/shop/about');
  await page.evaluate(() => {
    window.gate = new Promise((_, reject) => (window.fail = reject));
    void invalidate(router, 'user');
  });
  await expectTexts(page, '.summary .tag').toEqual(['invalid', 'on the page', 'refreshing']);
  await page.evaluate(() => fail(new Error('<b>offline</b>')));
  await expectTexts(page, '.note').toEqual(['The refresh failed: <b>offline</b>']);
});

test('markup from a URL stays text, and a narrow panel does not overflow', async () => {
  const markup = `<img src=x>${'y'.repeat(80)}`;
  const page = await openTab('Cache', '/', { viewport: { width: 340, height: 640 }, colorScheme: 'dark' });
  await go(page, `/shop/items/${encodeURIComponent(markup)}?${encodeURIComponent(markup)}=1`);
  await expectTexts(page, '.entry .tag').toEqual(expect.arrayContaining([`item ${markup}`, `queryParams.${markup}`]));
  expect(await page.locator('img').count()).toBe(0);
  const overflowing = (all) => all.filter((each) => each.scrollWidth > each.clientWidth).length;
  expect(await page.locator('.sheet, .scroller').evaluateAll(overflowing)).toBe(0);
});

test('looking at a result that holds its route adds no dependency', async () => {
  const page = await openTab('Cache', '/shop/holder');
  await expectTexts(page, '.card:last-child dd').toEqual(['nothing', expect.stringContaining('{route: ')]);
  await page.clock.setFixedTime(NOW + 1000);
  await expectTexts(page, '.card:last-child :is(.time, dd)').toEqual([
    '1 s old',
    'nothing',
    expect.stringContaining('{route: '),
  ]);
});

test('the timeline has a resolver of a route that stays only where it needed another result', async () => {
  const page = await openTab('Timeline', '/shop/items');
  for (const url of ['/shop/items?other=1', '/shop/items?page=2', '/shop/about']) await go(page, url);
  await expectTexts(page, '.summary code').toHaveLength(4);
  const cards = await page.getByRole('tabpanel').locator('.card').all();
  expect(await Promise.all(cards.map((card) => textsOf(card.locator('.task .facts'))))).toEqual([
    [],
    ['resolve items /shop/items'],
    [],
    ['resolve user /shop', 'title /shop', 'resolve items /shop/items'],
  ]);
});

test('the inspector does not bring the cache into a bundle', async () => {
  const { outputFiles } = await build({
    entryPoints: [fileURLToPath(new URL('../../src/inspector/index.ts', import.meta.url))],
    bundle: true,
    format: 'esm',
    write: false,
  });
  const { text } = outputFiles[0];
  expect(text).toContain('function cacheTab');
  expect(text).not.toMatch(/\b(?:DataCache|Results|Reads|Slot|PageData) = class|function (?:cached|dataCache)\b/);
});
