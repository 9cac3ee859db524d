// Follows the first apps of docs/react.md, vue.md and dom.md: their files, built with their Vite config against dist/.
import { rmSync } from 'node:fs';
import { resolve } from 'node:path';
import { describe, expect, test } from 'vitest';
import { addressOf, useBrowser } from '../support/browser.js';
import { blocksOf, writeFiles } from '../support/markdown.js';
import { serveApp } from '../support/serve-app.js';

describe.each(['react', 'vue', 'dom'])('the first app of docs/%s.md', (name) => {
  const browser = useBrowser(() => {
    const folder = resolve(`.cache/guides/${name}`);
    const files = blocksOf(`docs/${name}.md`).filter(({ file }) => file);
    rmSync(folder, { recursive: true, force: true });
    writeFiles(folder, Object.fromEntries(files.map(({ file, code }) => [file, code])));
    return serveApp(folder, { usesSource: false, oxc: { jsx: { development: false } } });
  });

  test('keeps its panel open from one user to the next', async () => {
    const page = await browser.open('/');
    await page.getByText('Open help').click();
    await page.getByRole('heading', { name: 'Help' }).waitFor();
    await page.getByText('Next').click();
    expect([await page.innerText('h1'), await addressOf(page)]).toEqual(['User 2', '/users/2(side:help)']);
    await page.getByText('Close').click();
    expect(await addressOf(page)).toBe('/users/2');
  });
});
