import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { addressOf, useBrowser } from '../support/browser.js';
import { serveFixture } from '../support/serve-app.js';
import { textsOf, violationsIn } from './support.js';

const browser = useBrowser(() => serveFixture(fileURLToPath(new URL('app', import.meta.url))));
const BUSY_URL = '/projects/7/files(side:inbox/3)?sort=name#top';

const toggleOf = (page) => page.getByRole('button', { name: 'Route inspector' });
const go = (page, url) => page.evaluate((to) => router.navigateByUrl(to).catch(() => 'rejected'), url);
const expectTexts = (page, selector) =>
  expect.poll(() => textsOf(page.getByRole('tabpanel').locator(selector)), { timeout: 10_000 });

async function openTab(name, url = '/', contextOptions) {
  const page = await browser.open(url, contextOptions);
  await page.evaluate('ready');
  await toggleOf(page).click();
  await page.getByRole('tab', { name }).click();
  return page;
}

test('works by keyboard alone, and keeps its keys from the app', async () => {
  const page = await browser.open('/');
  await toggleOf(page).waitFor();
  await page.keyboard.press('Tab');
  await page.keyboard.press('Enter');
  await page.evaluate(() => addEventListener('keydown', ({ key }) => calls.push(key)));
  for (const key of ['ArrowLeft', 'Tab', '/', 'x']) await page.keyboard.press(key);
  await expectTexts(page, '[role=status]').toEqual(['Matches /x']);

  await page.keyboard.press('Escape');
  expect(await page.getByRole('tablist').count()).toBe(0);
  expect(await toggleOf(page).evaluate((button) => [button.matches(':focus'), button.ariaExpanded])).toEqual([
    true,
    'false',
  ]);
  expect(await page.evaluate('calls')).toEqual(['signedIn']);
});

test('the tree follows the active routes, folds, and shows findings', async () => {
  const page = await openTab('Routes', '/people/ann');
  await expectTexts(page, '[aria-current] .path').toEqual(['/people/:handle']);
  await expectTexts(page, '.note').toEqual([expect.stringContaining('"/people/me" can never match')]);
  await go(page, '/projects(side:inbox)');
  await expectTexts(page, '[aria-current] .view').toEqual(['Projects', 'ProjectList', 'Inbox']);

  const twisty = page.getByRole('button', { name: 'Routes below /projects', exact: true });
  await twisty.press('Enter');
  await expectTexts(page, '[aria-current] .view').toEqual(['Projects', 'Inbox']);
  await page.keyboard.press('Enter');
  await expectTexts(page, '[aria-current] .view').toEqual(['Projects', 'ProjectList', 'Inbox']);
});

test('search finds paths, components and guards, under their parents', async () => {
  const page = await openTab('Routes');
  const search = page.getByRole('searchbox');
  await search.fill('THREAD');
  await expectTexts(page, '.path').toEqual(['/inbox', '/inbox/:thread']);
  await expectTexts(page, '[role=status]').toEqual(['1 of 16 routes']);
  await search.fill('canmatch admin');
  await expectTexts(page, '.path').toEqual(['/admin']);
  await search.fill('(.*');
  await expectTexts(page, '.empty').toEqual(['No route fits this search.']);
});

test('a lazy table loads on demand, and again after a failure', async () => {
  const page = await openTab('Routes');
  await page.getByRole('searchbox').fill('/flaky');
  await expectTexts(page, '.tag').toEqual(['lazy table', 'table not loaded']);
  await page.getByRole('button', { name: 'Load /flaky' }).click();
  await expectTexts(page, '.note').toEqual(['Offline']);
  await page.getByRole('button', { name: 'Retry /flaky' }).click();
  await expectTexts(page, '.path').toEqual(['/flaky', '/flaky/ok']);
  expect(await addressOf(page)).toBe('/projects');
});

test('the tree takes in what the app loads, and a new table of thousands', async () => {
  const page = await openTab('Routes');
  await go(page, '/reports/2020');
  await expectTexts(page, '[aria-current] .path').toEqual(['/reports', '/reports/:year']);
  await page.evaluate(() =>
    router.resetConfig(Array.from({ length: 3000 }, (_, i) => ({ path: `r${i}`, component: 'R' }))),
  );
  await go(page, '/r1');
  await page.getByRole('button', { name: 'Show more (2500 left)' }).click();
  expect(await page.locator('.row').count()).toBe(1500);
  await page.getByRole('searchbox').fill('r2999');
  await expectTexts(page, '.path').toEqual(['/r2999']);
});

test('shows the active branch of each outlet with its params', async () => {
  const page = await openTab('Active', BUSY_URL);
  await expectTexts(page, '.card').toEqual([
    'Outlet: primary /projects Projects /projects/:project(\\d+) Project project 7 /projects/:project(\\d+)/:tab? ProjectTab tab files',
    'Outlet: side /inbox Inbox /inbox/:thread Thread thread 3',
    'Query sort name',
    'Fragment top',
  ]);
});

test('the timeline has each guard, resolver and chunk, and each outcome', async () => {
  const page = await openTab('Timeline', '/projects/7');
  await expectTexts(page, '.task').toEqual([
    expect.stringMatching(/^canActivate signedIn \/projects [\d.]+ ms$/),
    expect.stringMatching(/^loadComponent \S+:tab\? [\d.]+ ms$/),
    expect.stringMatching(/^resolve project \S+ [\d.]+ ms$/),
  ]);
  await go(page, '/billing');
  await go(page, '/broken');
  await page.evaluate(() => void router.navigateByUrl('/slow'));
  await expectTexts(page, '.summary .tag').toEqual(['running', 'failed', 'refused', 'done']);
  await expectTexts(page, '.card:first-child .task').toEqual(['resolve report /slow …']);
  await expectTexts(page, '.note').toEqual(['<b>No data</b>']);

  await go(page, '/reports/1');
  await page.evaluate('finish()');
  await expectTexts(page, '.card:nth-child(-n+2) .tag').toEqual(['done', 'loadChildren', 'superseded', 'resolve']);
  await expectTexts(page, '.card:nth-child(2) .task').toEqual([expect.stringMatching(/ ms$/)]);
});

test('the timeline keeps only the latest navigations', async () => {
  const page = await openTab('Timeline');
  for (let id = 1; id <= 10; id++) await go(page, `/people/${id}`);
  await expectTexts(page, '.summary code').toEqual([10, 9, 8, 7, 6, 5, 4, 3].map((id) => `/people/${id}`));
});

test('explains a URL without calling a guard or a loader, or leaving the page', async () => {
  const page = await openTab('Explain', '/people/ann');
  await page.evaluate(() => router.events.subscribe(({ type }) => calls.push(type)));
  const input = page.getByRole('textbox');
  await input.fill(`${browser.origin}/projects/x`);
  await input.press('Enter');
  await expectTexts(page, '.attempt').toContain('✕ :project(\\d+) "x" does not fit the constraint of :project');
  await page.getByText('routes with other paths').click();
  await expectTexts(page, '.attempt').toContain('✕ inbox it is in the outlet "side"');

  await input.fill('/admin');
  await expectTexts(page, '[role=status], .branch .view').toEqual(['May match /admin', 'Admin']);
  await page.getByRole('checkbox', { name: 'Suppose it refuses' }).check();
  await expectTexts(page, '.branch .view').toEqual(['NotFound']);
  await input.fill('/a/../b');
  await expectTexts(page, '[role=status] .tag').toEqual(['Invalid URL']);
  await input.fill('/reports/2020');
  await expectTexts(page, '[role=status] .tag').toEqual(['Cannot tell yet']);
  expect(await page.evaluate('calls')).toEqual([]);

  await page.getByRole('button', { name: 'Load /reports' }).click();
  await expectTexts(page, '.values').toEqual(['year 2020']);
  expect([await addressOf(page), await page.evaluate('router.url')]).toEqual(['/people/ann', '/people/ann']);
});

test('markup in a URL stays text', async () => {
  const markup = '<img src=x>';
  const page = await openTab('Active', `/people/${encodeURIComponent(markup)}`);
  await expectTexts(page, 'dd').toEqual([markup]);
  await page.getByRole('tab', { name: 'Explain' }).click();
  await expectTexts(page, 'dd').toEqual([markup]);
  expect(await page.locator('img').count()).toBe(0);
});

test.each([
  ['light', 1100],
  ['dark', 320],
])('axe finds nothing and nothing overflows: %s, %i px', { timeout: 90_000 }, async (colorScheme, width) => {
  const page = await openTab('Routes', '/', { colorScheme, viewport: { width, height: 900 }, bypassCSP: true });
  for (const url of ['/broken', '/billing', BUSY_URL]) await go(page, url);
  for (const name of ['Active', 'Timeline', 'Explain', 'Routes']) {
    await page.getByRole('tab', { name }).click();
    if (name === 'Explain') await page.getByRole('textbox').fill('/admin(side:inbox/3)');
    expect(await violationsIn(page), name).toEqual([]);
    const overflows = (element) =>
      element.scrollWidth > element.clientWidth || element.getBoundingClientRect().left < 0;
    expect(await page.getByRole('tabpanel').locator('.scroller').evaluate(overflows), name).toBe(false);
  }
});

test('comes back if the app clears the body, and goes with its router', async () => {
  const page = await openTab('Routes');
  await page.evaluate(() => document.body.replaceChildren());
  await page.evaluate(() => void router.navigateByUrl('/slow'));
  await toggleOf(page).waitFor();
  await page.evaluate(async () => {
    router.dispose();
    finish();
    for (const _ of [1, 2]) await new Promise(requestAnimationFrame);
  });
  expect(await page.locator('espalier-inspector').count()).toBe(0);
});
