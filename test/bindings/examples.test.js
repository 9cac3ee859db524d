import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { describe, expect, test } from 'vitest';
import { addressOf, serveApp, useBrowser } from '../support/browser.js';
import { compile } from '../types/compile.js';
import { useCleanConsole } from './support.js';

/** The server as `npm run start:react` runs it. */
async function startReactServer() {
  const env = { ...process.env, PORT: '0', NODE_ENV: 'development' };
  const server = spawn(process.execPath, ['examples/react/server.js'], { env, stdio: ['ignore', 'pipe', 'inherit'] });
  const exit = once(server, 'exit');
  const origin = await new Promise((resolve, reject) => {
    server.stdout.on('data', (text) => /http:\S+\d/.test(text) && resolve(/http:\S+\d/.exec(text)[0]));
    exit.then(() => reject(new Error('The server has ended.')));
  });
  return { origin, close: () => (server.kill(), exit) };
}

describe.each([
  ['react', startReactServer, ['client.tsx', 'server.tsx']],
  ['vue', () => serveApp('examples/vue'), ['main.ts', 'vue-files.d.ts']],
])('the %s example', (name, serve, entries) => {
  const browser = useBrowser(serve);
  const watch = useCleanConsole();
  const heading = (page, text) => page.getByRole('heading', { name: text }).waitFor();
  const click = (page, text) => page.getByRole('link', { name: text }).click();

  async function open(path) {
    const page = watch(await browser.open());
    await page.goto(path);
    // The router stamps the history once it has started.
    await page.waitForFunction('history.state');
    return page;
  }

  test('keeps its filter and its panel while browsing, and asks before dropping notes', async () => {
    const page = await open('/');
    await click(page, 'Notes');
    await page.fill('textarea', 'Net the figs');
    await page.getByLabel('Filter').fill('fi');
    await click(page, 'Fig');
    await heading(page, 'Fig');
    expect(await addressOf(page)).toBe('/trees/fig(side:notes)');
    await click(page, 'All trees');
    await heading(page, 'Trees on the south wall');
    expect(await page.locator('.cards strong').allInnerTexts()).toEqual(['Fig']);

    page.once('dialog', (dialog) => dialog.dismiss());
    await click(page, 'Close');
    expect(await page.inputValue('textarea')).toBe('Net the figs');
    page.once('dialog', (dialog) => dialog.accept());
    await click(page, 'Close');
    await expect.poll(() => addressOf(page)).toBe('/trees');
  });

  test('opens a deep link, and leads back from a page that does not exist', async () => {
    expect(await (await open('/trees/pear(side:notes)')).innerText('.panes')).toMatch(/9 March 2019.*Notes/s);
    const page = await open('/shed');
    await click(page, 'See the trees');
    await heading(page, 'Trees on the south wall');
  });

  test('type-checks', async () => {
    const files = entries.map((file) => `examples/${name}/src/${file}`);
    expect(await compile('typescript-7', `example-${name}`, files, { module: 'Preserve' })).toEqual([]);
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
});
