import { expect } from 'vitest';
import { test } from './harness/index.js';

function app({ boot, pages }) {
  window.use = (...paths) => boot({ routes: pages(...paths) });
  window.use('a', 'b');
}

test('a router that its provider has let go of stops following Back', async ({ open }) => {
  const page = await open('/a', app, { kit: 'react' });
  await expect.poll(page.seen).toEqual(['/a', 'a']);
  await page.evaluate('window.old = window.router, void window.use("a", "b", "added")');
  await page.until('window.router !== window.old && window.router.url === "/a"');
  for (const url of ['/added', '/b']) await page.evaluate((to) => window.router.navigateByUrl(to), url);
  await page.back();
  await expect.poll(page.seen).toEqual(['/added', 'added']);
  expect([await page.evaluate('window.old.url'), await page.errors()]).toEqual(['/a', []]);

  await page.evaluate(
    'window.router.dispose(), void window.old.resetConfig(window.router.routes), void window.old.start()',
  );
  await expect.poll(() => page.evaluate('window.old.url')).toBe('/added');
});
