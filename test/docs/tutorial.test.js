// Builds the tutorial's app against dist/ after each step, and does what "You should see" says.
import { rmSync } from 'node:fs';
import { resolve } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { addressOf, OWN_PROFILE, useBrowser } from '../support/browser.js';
import { writeFiles } from '../support/markdown.js';
import { serveApp } from '../support/serve-app.js';
import { typeErrorsOf } from '../support/type-errors.js';
import { followTutorial } from './tutorial-steps.js';

// Each step is an app with a server of its own, and so with storage of its own.
const browser = useBrowser(() => ({ origin: 'http://127.0.0.1', close() {} }));

const click = (page, name) => page.getByRole('link', { name, exact: true }).click();
const expectPage = (page, address, headings) =>
  expect
    .poll(async () => [await addressOf(page), await page.locator('h1, h2').allInnerTexts()])
    .toEqual([address, headings]);

describe.each(['React', 'Vue', 'DOM'])('the tutorial for %s', (label) => {
  const { packages, steps } = followTutorial(label);

  async function openAfterStep(step, path, contextOptions) {
    const folder = resolve(`.cache/tutorial/${label}-${step}`);
    rmSync(folder, { recursive: true, force: true });
    writeFiles(folder, steps[step - 1]);
    const server = await serveApp(folder, { usesSource: false, oxc: { jsx: { development: false } } });
    onTestFinished(server.close);
    return browser.open(server.origin + path, contextOptions);
  }

  test('has five steps, and installs every package that they import', () => {
    const imports = Object.values(steps.at(-1)).flatMap((code) => [...code.matchAll(/from '((?:@\w+\/)?\w[\w-]*)/g)]);
    expect(steps).toHaveLength(5);
    expect(packages).toEqual(expect.arrayContaining(imports.map(([, name]) => name)));
  });

  test('1: the layout stays while its outlet changes', async () => {
    const page = await openAfterStep(1, '/');
    await expectPage(page, '/', ['Welcome to the nursery']);
    expect(await page.locator('a.active').allInnerTexts()).toEqual(['Home']);
    const menu = await page.$('nav');
    await click(page, 'Trees');
    await expectPage(page, '/trees', ['Not found']);
    expect(await menu.evaluate((nav) => nav.querySelector('a.active').textContent)).toBe('Trees');
  });

  test('2: a tree shows beside the list', async () => {
    const page = await openAfterStep(2, '/trees');
    await click(page, 'pear');
    await expectPage(page, '/trees/pear', ['pear']);
    await click(page, 'fig');
    await expectPage(page, '/trees/fig', ['fig']);
    expect(await page.locator('li').allInnerTexts()).toEqual(['apple', 'pear', 'fig']);
  });

  test('3: the link waits for the data, and a missing tree is not found', async () => {
    const page = await openAfterStep(3, '/trees', OWN_PROFILE);
    await page.clock.install({ time: 0 });
    await page.clock.pauseAt(600_000);
    await click(page, 'pear');
    expect(await page.innerText('a[data-pending]')).toBe('pear');
    await page.clock.resume();
    await expectPage(page, '/trees/pear', ['Pear']);
    expect(await page.innerText('article p')).toBe('Give it a sunny wall.');
    await page.goto(new URL('/trees/oak', page.url()).href);
    await expectPage(page, '/trees/oak', ['Not found']);
  });

  test('4: the orders are behind the sign-in', async () => {
    const page = await openAfterStep(4, '/');
    await click(page, 'Orders');
    await expectPage(page, '/sign-in?returnUrl=%2Forders', []);
    await page.getByRole('button', { name: 'Sign in' }).click();
    await expectPage(page, '/orders', ['Your orders']);
    await page.goBack();
    await expectPage(page, '/', ['Welcome to the nursery']);
  });

  test('5: the panel lives in the URL', async () => {
    const page = await openAfterStep(5, '/trees/pear');
    await expectPage(page, '/trees/pear', ['Pear']);
    await click(page, 'Help');
    await expectPage(page, '/trees/pear(side:help)', ['Pear', 'Help']);
    await click(page, 'fig');
    await expectPage(page, '/trees/fig(side:help)', ['Fig', 'Help']);
    await page.reload();
    await expectPage(page, '/trees/fig(side:help)', ['Fig', 'Help']);
    await click(page, 'Close');
    await expectPage(page, '/trees/fig', ['Fig']);
    await page.goBack();
    await expectPage(page, '/trees/fig(side:help)', ['Fig', 'Help']);
    await click(page, 'Trees');
    await expectPage(page, '/trees', []);
  });

  test('the finished app compiles, and a copy of its list with a wrong link does not', async () => {
    const files = Object.entries(steps.at(-1)).filter(([name]) => /\.(tsx?|vue)$/.test(name));
    const [name, code] = files.find(([file]) => /^tree-?list/i.test(file));
    const wrong = [`wrong-${name}`, code.replace('/trees/:id', '/tree/:id')];
    const errors = await typeErrorsOf(`.cache/tutorial/${label}-types`, Object.fromEntries([...files, wrong]));
    expect(errors).toEqual([expect.stringMatching(/^wrong-.*\/tree\/:id/s)]);
  });
});
