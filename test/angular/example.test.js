// The example as Angular's CLI builds it for production, from the built package.

import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { preview } from 'vite';
import { describe, expect, test } from 'vitest';
import { addressOf, useBrowser } from '../support/browser.js';

const EXAMPLE = 'examples/angular';
const node = (cwd, ...args) => promisify(execFile)(process.execPath, args, { cwd });

async function serveExample() {
  await node('.', 'scripts/install-angular-example.mjs');
  await node(EXAMPLE, 'node_modules/@angular/cli/bin/ng.js', 'build');
  const build = { outDir: 'dist/orchard/browser' };
  const server = await preview({ root: EXAMPLE, configFile: false, build, preview: { host: '127.0.0.1', port: 0 } });
  return { origin: `http://127.0.0.1:${server.httpServer.address().port}`, close: () => server.close() };
}

const browser = useBrowser(serveExample, { viewport: { width: 1100, height: 600 } });

async function open(path) {
  const page = await browser.open();
  // Angular hands errors to the console.
  page.on('console', (message) => message.type() === 'error' && expect.soft(message.text()).toBe(''));
  await page.goto(path);
  await page.locator('h1').waitFor();
  return page;
}

const follow = (page, name) =>
  page.getByRole('link', { name, exact: true }).first().dispatchEvent('click', { button: 0 });
const address = (page) => expect.poll(() => addressOf(page));
const heading = (page) => expect.poll(() => page.innerText('h1'));
const topOf = (page, selector) => expect.poll(() => page.locator(selector).evaluate((element) => element.scrollTop));

async function scroll(page, selector, top) {
  await page.locator(`${selector} li`).nth(40).waitFor({ state: 'attached' });
  await page.locator(selector).evaluate((element, top) => element.scrollTo(0, top), top);
}

describe('patterns', () => {
  test.for([
    ['/', '/trees', 'Trees'],
    ['/fr', '/fr/trees', 'Trees'],
    ['/trees/x', '/trees/x', 'Not found'],
    ['/fr/files/plans/north%20wall?a=1', '/fr/browse/plans/north%20wall?a=1', 'plans/north wall'],
    ['/@south-wall', '/@south-wall', '@south-wall'],
    ['/fr/wiki/Espalier_(gardening)', '/fr/wiki/Espalier_%28gardening%29', 'Espalier_(gardening)'],
    ['/wiki//Cordon/', '/wiki/Cordon', 'Cordon'],
  ])('%s opens as %s', async ([url, expected, title]) => {
    const page = await open(url);
    expect([await addressOf(page), await page.innerText('h1')]).toEqual([expected, title]);
  });

  test('a component stays while its id, the language and a panel come and go', async () => {
    const page = await open('/trees');
    await page.getByLabel('Reminder').fill('water');
    for (const [name, url] of [
      ['Fig', '/trees/3'],
      ['Notes', '/trees/3(side:notes)'],
      ['Français', '/fr/(trees/3//side:notes)'],
      ['Frost', '/fr/(trees/3//side:notes/frost)'],
      ['All trees', '/fr/(trees//side:notes/frost)'],
      ['English', '/trees(side:notes/frost)'],
      ['Close', '/trees'],
    ]) {
      await page.getByRole('link', { name, exact: true }).click();
      await address(page).toBe(url);
      await page.evaluate(() => new Promise(requestAnimationFrame));
    }
    expect(await page.getByLabel('Reminder').inputValue()).toBe('water');
  });

  test('the link to /browse stays active below it', async () => {
    const page = await open('/browse');
    await page.getByRole('link', { name: 'photos' }).click();
    await page.getByRole('link', { name: 'spring' }).click();
    await heading(page).toBe('photos/spring');
    expect(await page.locator('nav .active').allInnerTexts()).toEqual(['Files']);
  });
});

test('the signal has the params of every outlet, and a typed link keeps the panel', async () => {
  const page = await open('/fr/(trees/3//side:notes/frost)');
  expect(JSON.parse(await page.innerText('footer code'))).toEqual({ lang: 'fr', id: '3', topic: 'frost' });
  await page.getByRole('link', { name: '@south-wall' }).click();
  await address(page).toBe('/fr/(@south-wall//side:notes/frost)');
  await expect.poll(() => page.innerText('footer code')).toContain('south-wall');
});

describe('keepAlive', () => {
  test('brings back the draft and the scroll position', async () => {
    const page = await open('/journal/2024');
    await page.getByLabel('Draft').fill('frost tonight');
    await scroll(page, 'main', 700);
    await follow(page, 'Harvest');
    await page.locator('#week-52').waitFor();
    await topOf(page, 'main').toBe(0);
    await follow(page, 'Journal');
    await topOf(page, 'main').toBe(700);
    expect(await page.getByLabel('Draft').inputValue()).toBe('frost tonight');
  });

  test('forgets the page that was left longest ago', async () => {
    const page = await open('/journal/2024');
    await page.getByLabel('Draft').fill('old');
    for (const year of [2024, 2025, 2026]) {
      await follow(page, 'Trees');
      await heading(page).toBe('Trees');
      await page.evaluate(
        (url) => (history.pushState(null, '', url), dispatchEvent(new PopStateEvent('popstate'))),
        `/journal/${year + 1}`,
      );
      await heading(page).toBe(`Journal ${year + 1}`);
    }
    await follow(page, 'Trees');
    await follow(page, 'Journal');
    await heading(page).toBe('Journal 2024');
    expect(await page.getByLabel('Draft').inputValue()).toBe('');
  });
});

describe('scroll', () => {
  test('a nested container waits for late content after Back, Forward and a reload', async () => {
    const page = await open('/harvest');
    await scroll(page, 'main', 900);
    await follow(page, 'Journal');
    await heading(page).toBe('Journal 2024');
    await topOf(page, 'main').toBe(0);
    await scroll(page, 'main', 300);
    await page.goBack();
    await topOf(page, 'main').toBe(900);
    await page.reload();
    await topOf(page, 'main').toBe(900);
    await page.goForward();
    await topOf(page, 'main').toBe(300);
  });

  test('a panel and the page leave each other alone', async () => {
    const page = await open('/journal/2024(side:notes)');
    await scroll(page, 'main', 500);
    await scroll(page, 'aside', 200);
    await follow(page, 'Frost');
    await topOf(page, 'aside').toBe(0);
    await topOf(page, 'main').toBe(500);
    await scroll(page, 'aside', 400);
    await follow(page, 'Next year');
    await topOf(page, 'main').toBe(0);
    await topOf(page, 'aside').toBe(400);
    await page.goBack();
    await topOf(page, 'main').toBe(500);
    await page.goBack();
    await topOf(page, 'aside').toBe(200);
  });

  test('two entries with one URL have a position each', async () => {
    const page = await open('/harvest');
    await scroll(page, 'main', 900);
    await follow(page, 'Trees');
    await heading(page).toBe('Trees');
    await follow(page, 'Harvest');
    await scroll(page, 'main', 100);
    await page.evaluate(() => history.go(-2));
    await topOf(page, 'main').toBe(900);
    await page.evaluate(() => history.go(2));
    await topOf(page, 'main').toBe(100);
  });

  test('the window starts a new page at its top, and is restored, in a layout where it scrolls', async () => {
    const page = await open('/harvest');
    await page.addStyleTag({ content: 'app-shell { height: auto !important }' });
    await scroll(page, 'html', 900);
    await follow(page, 'Journal');
    await heading(page).toBe('Journal 2024');
    await topOf(page, 'html').toBe(0);
    await page.goBack();
    await topOf(page, 'html').toBe(900);
  });

  test("Back undoes the browser's own jump to an anchor", async () => {
    const page = await open('/harvest');
    await scroll(page, 'main', 200);
    await page.evaluate(() => (location.hash = 'week-40'));
    await topOf(page, 'main').toBeGreaterThan(1000);
    await page.goBack();
    await topOf(page, 'main').toBe(200);
  });

  test('an anchor that arrives late is scrolled to', async () => {
    const page = await open('/harvest#week-30');
    const gap = () =>
      page
        .locator('#week-30')
        .evaluate((row) => row.getBoundingClientRect().top - row.closest('main').getBoundingClientRect().top);
    await expect.poll(gap).toBeCloseTo(0, -1);
  });
});

test('`espalier check` reads the example', async () => {
  const routes = await node('.', 'dist/cli/bin.js', 'routes', EXAMPLE);
  for (const path of [':lang(en|fr)?', 'browse/:path*', ':name?']) expect(routes.stdout).toContain(path);
  await expect(node('.', 'dist/cli/bin.js', 'check', EXAMPLE)).resolves.toMatchObject({ stderr: '' });
});
