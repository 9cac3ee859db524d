// Runs the files of docs/tanstack-query.md as they stand, against an API that counts its requests.
import { rmSync } from 'node:fs';
import { resolve } from 'node:path';
import { expect, test } from 'vitest';
import { addressOf, useBrowser } from '../support/browser.js';
import { blocksOf, writeFiles } from '../support/markdown.js';
import { serveApp } from '../support/serve-app.js';

const PAGE = `<div id="app"></div>
<script type="module" src="/main.tsx"></script>
<script type="module">import { queryClient } from './queries.ts'; window.queryClient = queryClient;</script>`;

const browser = useBrowser(() => {
  const folder = resolve('.cache/guides/tanstack-query');
  const files = blocksOf('docs/tanstack-query.md').map(({ file, code }) => [file, code]);
  rmSync(folder, { recursive: true, force: true });
  writeFiles(folder, { ...Object.fromEntries(files), 'index.html': PAGE });
  return serveApp(folder, { oxc: { jsx: { development: false } } });
});

/** After `api.hold()`, answers wait until the function that it gives is called. */
async function openShop() {
  const page = await browser.open();
  let item = { id: '7', name: 'Pear' };
  let gate;
  const api = { requests: [], hold: () => (gate = Promise.withResolvers()).resolve };
  await page.route('**/api/items/7', async (route) => {
    const request = route.request();
    api.requests.push(request.method());
    await gate?.promise;
    if (request.method() === 'PUT') item = request.postDataJSON();
    await route.fulfill({ json: item });
  });
  await page.goto('/');
  return { page, api, link: page.getByRole('link') };
}

const untilFetched = (page) =>
  page.waitForFunction(() => queryClient.getQueryData(['items', '7']) && !queryClient.isFetching());

test('a hover fetches, the click takes that result, and a save shows the new one', async () => {
  const { page, api, link } = await openShop();
  await link.hover();
  await untilFetched(page);
  expect([await addressOf(page), api.requests]).toEqual(['/', ['GET']]);

  await link.click();
  expect(await page.innerText('h1')).toBe('Pear');
  await page.getByRole('button').click();
  await page.getByRole('heading', { name: 'Renamed' }).waitFor();
  expect(api.requests).toEqual(['GET', 'PUT', 'GET']);

  await page.goBack();
  await link.click();
  expect([await page.innerText('h1'), api.requests]).toEqual(['Renamed', ['GET', 'PUT', 'GET']]);
});

test('a click joins the request of the hover', async () => {
  const { page, api, link } = await openShop();
  const answer = api.hold();
  await link.hover();
  await expect.poll(() => api.requests).toEqual(['GET']);
  await link.click();
  expect(await addressOf(page)).toBe('/');
  answer();
  expect([await page.innerText('h1'), api.requests]).toEqual(['Pear', ['GET']]);
});

test('once Query has dropped a result, the page waits for a new one', async () => {
  const { page, api, link } = await openShop();
  await link.click();
  await page.getByRole('heading').waitFor();
  await page.goBack();
  await link.waitFor();
  const answer = api.hold();
  await page.evaluate(() => queryClient.clear());
  await link.click();
  await expect.poll(() => api.requests).toEqual(['GET', 'GET']);
  expect(await addressOf(page)).toBe('/');
  answer();
  expect(await page.innerText('h1')).toBe('Pear');
});
