import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { afterEach, describe, expect, test } from 'vitest';
import { addressOf, useBrowser } from '../support/browser.js';
import { serveFixture } from '../support/serve-app.js';
import { compile } from '../types/compile.js';
import { useCleanConsole } from './support.js';

/** What the React example's server has written to its standard error, and no test has taken. */
let serverLog = '';
afterEach(() => {
  const untaken = serverLog;
  serverLog = '';
  if (untaken) expect.fail(`In the server's log:\n${untaken}`);
});

/** The server as `npm run start:react` runs it. */
async function startReactServer() {
  const env = { ...process.env, PORT: '0', NODE_ENV: 'development' };
  const server = spawn(process.execPath, ['examples/react/server.js'], { env, stdio: ['ignore', 'pipe', 'pipe'] });
  server.stderr.on('data', (text) => (serverLog += text));
  const exit = once(server, 'exit');
  const origin = await new Promise((resolve, reject) => {
    server.stdout.on('data', (text) => /http:\S+\d/.test(text) && resolve(/http:\S+\d/.exec(text)[0]));
    exit.then(() => reject(new Error(`The server has ended.\n${serverLog}`)));
  });
  return { origin, close: () => (server.kill(), exit) };
}

const heading = (page, name) => page.getByRole('heading', { name, exact: true }).waitFor();
const link = (page, name) => page.getByRole('link', { name });
const press = (page, name) => page.getByRole('button', { name }).click();
const cards = (page) => page.locator('.cards strong:visible').allInnerTexts();
const crumbs = (page) => page.getByLabel('Breadcrumbs').getByRole('link').allInnerTexts();
const description = (page) => page.getAttribute('meta[name=description]', 'content');

/** Holds back the page's requests to `url` until the function that it gives is called. */
async function hold(page, url) {
  let release;
  const released = new Promise((resolve) => (release = resolve));
  await page.route(url, (route) => released.then(() => route.continue()));
  return release;
}

describe.each([
  ['react', startReactServer, ['client.tsx', 'server.tsx']],
  ['vue', () => serveFixture('examples/vue'), ['main.ts', 'vue-files.d.ts']],
])('the %s example', (name, serve, entries) => {
  const browser = useBrowser(serve);
  const watch = useCleanConsole();

  /** Gives the page, and the API calls that it makes from now on. */
  async function open(path) {
    const page = watch(await browser.open());
    await page.goto(path);
    // The router stamps the history once it has started. React then still has to hydrate, and marks each element that it has.
    await page.waitForFunction('history.state');
    await page.locator('h1').waitFor();
    if (name === 'react')
      await page.waitForFunction(() => Object.keys(document.querySelector('h1')).some((key) => key.includes('react')));
    const calls = [];
    page.on('request', (request) => {
      const [, call] = request.url().split('/api/');
      if (call) calls.push(`${request.method()} ${call}`);
    });
    return { page, calls };
  }

  test('keeps its filter and its panel while browsing, and asks before dropping notes', async () => {
    const { page } = await open('/');
    await link(page, 'Notes').click();
    await page.fill('textarea', 'Net the figs');
    await page.getByLabel('Filter').fill('fi');
    await link(page, 'Fig').click();
    await heading(page, 'Fig');
    expect(await addressOf(page)).toBe('/trees/fig(side:notes)');
    await link(page, 'All trees').click();
    await heading(page, 'Trees on the south wall');
    expect(await page.locator('.cards strong').allInnerTexts()).toEqual(['Fig']);

    page.once('dialog', (dialog) => dialog.dismiss());
    await link(page, 'Close').click();
    expect(await page.inputValue('textarea')).toBe('Net the figs');
    page.once('dialog', (dialog) => dialog.accept());
    await link(page, 'Close').click();
    await expect.poll(() => addressOf(page)).toBe('/trees');
  });

  test('opens a deep link, and leads back from a page that does not exist', async () => {
    expect(await (await open('/trees/pear(side:notes)')).page.innerText('.panes')).toMatch(/9 March 2019.*Notes/s);
    const { page } = await open('/shed');
    await link(page, 'See the trees').click();
    await heading(page, 'Trees on the south wall');
  });

  test('type-checks', async () => {
    const files = entries.map((file) => `examples/${name}/src/${file}`);
    expect(await compile('typescript-7', `example-${name}`, files, { module: 'Preserve' })).toEqual([]);
  });

  test('loads a tree on hover, shows it before its harvests, and goes back to the kept list', async () => {
    const { page, calls } = await open('/trees');
    const releaseTree = await hold(page, '**/api/trees/fig');
    const releaseHarvests = await hold(page, '**/api/trees/fig/harvests');
    await link(page, 'Fig').hover();
    await expect.poll(() => calls).toContain('GET trees/fig');
    await link(page, 'Fig').click();
    expect(await page.locator('a[data-pending] strong').allTextContents()).toEqual(['Fig']);

    releaseTree();
    await heading(page, 'Fig');
    await page.getByText('Weighing the fruit…').waitFor();
    expect(await page.title()).toBe('Fig · Orchard');
    expect(await description(page)).toMatch(/^Fig: Keep the roots/);
    expect(await crumbs(page)).toEqual(['Trees', 'Fig']);
    releaseHarvests();
    await page.getByText('5 kg').waitFor();
    expect(calls).toEqual(['GET trees/fig', 'GET trees/fig/harvests']);

    const releaseList = await hold(page, '**/api/trees?*');
    await page.goBack();
    await page.getByText('Updating…').waitFor();
    expect(await cards(page)).toHaveLength(6);
    expect(await description(page)).toMatch(/^Fruit trees/);
    releaseList();
    await page.getByText('Updating…').waitFor({ state: 'detached' });
  });

  test('keeps the list when its refresh fails', async () => {
    const { page } = await open('/trees');
    await page.route('**/api/trees?sort=*', (route) => route.fulfill({ status: 503 }));
    await link(page, 'Fig').click();
    await heading(page, 'Fig');
    await page.goBack();
    await page.getByText('This may be out of date.').waitFor();
    expect(await cards(page)).toHaveLength(6);
  });

  test('has the order and the search in the URL, without their defaults', async () => {
    const { page } = await open('/trees?sort=age');
    expect((await cards(page))[0]).toBe('Plum');
    await page.getByLabel('Order').selectOption('name');
    await expect.poll(async () => [await addressOf(page), (await cards(page))[0]]).toEqual(['/trees', 'Apple']);

    await link(page, 'Search').click();
    await heading(page, 'Search the orchard');
    const box = page.getByRole('searchbox');
    await box.pressSequentially('dry summer', { delay: 60 });
    await expect.poll(() => cards(page)).toEqual(['Plum']);
    await expect.poll(() => addressOf(page)).toBe('/search?q=dry%20summer');

    await link(page, 'Plum').click();
    await heading(page, 'Plum');
    await page.goBack();
    expect(await box.inputValue()).toBe('dry summer');
    await box.clear();
    await expect.poll(() => addressOf(page)).toBe('/search');
  });

  test('asks in its own dialog before dropping an edit', async () => {
    const { page } = await open('/trees/apple');
    await link(page, 'Edit').click();
    await page.getByLabel('Name', { exact: true }).fill('Crab apple');
    expect(await crumbs(page)).toEqual(['Trees', 'Apple', 'Edit']);
    const dialog = page.getByRole('dialog');

    await link(page, 'Cancel').click();
    await press(page, 'Keep editing');
    await page.locator('dialog').waitFor({ state: 'detached' });
    await page.evaluate('history.back()');
    await dialog.press('Escape');
    await expect.poll(() => addressOf(page)).toBe('/trees/apple/edit');
    expect(await page.getByLabel('Name', { exact: true }).inputValue()).toBe('Crab apple');

    await link(page, 'Cancel').click();
    await press(page, 'Discard');
    await heading(page, 'Apple');
  });

  test('shows a saved tree everywhere, and leaves the form without asking', async () => {
    const { page, calls } = await open('/trees');
    await link(page, 'Quince').click();
    await link(page, 'Edit').click();
    await page.getByLabel('Name', { exact: true }).fill(' ');
    await press(page, 'Save');
    expect(await page.getByRole('alert').innerText()).toBe('A tree needs a name.');

    // The API trims the name, so the draft still differs from the saved tree.
    await page.getByLabel('Name', { exact: true }).fill('Golden quince ');
    await press(page, 'Save');
    await heading(page, 'Golden quince');
    await expect.poll(() => page.title()).toBe('Golden quince · Orchard');
    expect(await description(page)).toMatch(/^Golden quince:/);
    expect(await crumbs(page)).toEqual(['Trees', 'Golden quince']);
    await link(page, 'All trees').click();
    await heading(page, 'Trees on the south wall');
    expect(await cards(page)).toContain('Golden quince');
    expect(calls.filter((call) => call === 'GET trees/quince')).toHaveLength(1);
  });

  test('has the guide in the query, and closes one that does not exist', async () => {
    const { page } = await open('/trees/fig');
    await link(page, 'Fan').click();
    await heading(page, 'How to train: fan');
    expect(await addressOf(page)).toBe('/trees/fig?guide=fan');
    await link(page, 'All trees').click();
    await expect.poll(() => addressOf(page)).toBe('/trees?guide=fan');
    await page.reload();
    await heading(page, 'How to train: fan');

    await page.goto('/trees?guide=spiral');
    await expect.poll(() => addressOf(page)).toBe('/trees');
    if (name !== 'react') return;
    await expect.poll(() => serverLog).toMatch(/^\[espalier:redirect-on-server\].*\n$/);
    serverLog = '';
  });

  test('says that there is no such tree, and keeps the address', async () => {
    const { page } = await open('/trees/oak');
    expect(await page.innerText('main')).toContain('No tree is called “oak”.');
    expect([await addressOf(page), await page.title()]).toEqual(['/trees/oak', 'Not found · Orchard']);
  });

  if (name !== 'react') return;
  test.for([
    ['/', 302, ''],
    ['/trees/pear', 200, '<h1>Pear</h1>'],
    ['/trees/oak', 404, 'No tree is called “oak”.'],
    ['/shed', 404, '<h1>Nothing grows here</h1>'],
  ])('the server answers %s with %i', async ([path, status, markup]) => {
    const response = await fetch(browser.origin + path, { redirect: 'manual' });
    expect([response.status, response.headers.get('location')]).toEqual([status, status === 302 ? '/trees' : null]);
    expect(await response.text()).toContain(markup);
  });

  test('the server sends the head and the page first, and the harvests after them', async () => {
    const html = await (await fetch(`${browser.origin}/trees/pear`)).text();
    expect(html).toMatch(/<title>Pear · Orchard<\/title>.*content="Pear: Shorten.*<\/head>/s);
    expect(html).toMatch(/<h1>Pear<\/h1>.*Weighing the fruit…<.*client\.tsx.*class="harvests".*<\/html>\s*$/s);
  });

  test('the browser fetches nothing that the server has sent', async () => {
    const { page } = await open('/trees/pear');
    await page.getByText('14 kg').waitFor();
    const urls = await page.evaluate(() => performance.getEntriesByType('resource').map((entry) => entry.name));
    expect(urls.filter((url) => url.startsWith(`${browser.origin}/api/`))).toEqual([]);
  });
});
