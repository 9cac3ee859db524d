import { expect, test } from 'vitest';
import { routeMapPage } from '../../src/inspector/page.js';
import { analyze, noted, page as leaf, parent, unknown } from '../analysis/support.js';
import { useBrowser } from '../support/browser.js';
import { textsOf, violationsIn } from './support.js';

const browser = useBrowser(() => ({ origin: 'http://127.0.0.1', close() {} }), { offline: true });

async function open(table, title) {
  const analysis = analyze(table, { dialect: 'angular' });
  const page = await browser.open();
  await page.setContent(routeMapPage(analysis.routes, { title, findings: analysis.lint() }));
  await page.getByRole('searchbox').waitFor();
  return page;
}

test('is a searchable map with places, unknowns and findings, and needs no network', async () => {
  const page = await open([
    noted(parent('users', [noted(leaf(':id'), { file: 'users.ts', line: 4 }), leaf('new')]), {
      file: 'app.ts',
      line: 2,
    }),
    { path: 'shop', loadChildren: unknown("import('shop')") },
  ]);
  expect(await textsOf(page.locator('.path'))).toEqual(['/users', '/users/:id', '/users/new', '/shop']);
  expect(await textsOf(page.locator('.unsure'))).toEqual(["unknown children: import('shop')"]);
  expect(await textsOf(page.locator('.note'))).toEqual([expect.stringContaining('can never match')]);
  expect(await violationsIn(page)).toEqual([]);

  await page.getByRole('searchbox').fill('users.ts');
  expect(await textsOf(page.locator('.place'))).toEqual(['app.ts:2', 'users.ts:4']);
});

test.each(['</script><img src=x>', '<!--<script>', '</title></h1><img src=x>&amp;', '$&${1}`\'"\\'])(
  '%s stays text',
  async (text) => {
    const page = await open([noted(leaf(text, { component: text }), { file: text })], text);
    expect(await textsOf(page.locator('h1, .path, .view, .place'))).toEqual([text, `/${text}`, text, text]);
    expect([await page.title(), await page.locator('img').count()]).toEqual([text, 0]);
  },
);
