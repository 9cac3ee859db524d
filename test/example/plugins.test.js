import { expect, test } from 'vitest';
import { click, expectCount, useExample } from './app.js';

const { open, expectAt } = useExample('path', { hasMotion: true });

const focusedText = (page) => page.evaluate(() => document.activeElement.textContent.trim());
const scrolledBy = (page) =>
  page.evaluate(() => Math.max(...[...document.querySelectorAll('*')].map((element) => element.scrollTop)));

test('the page keeps its scroll beside a panel, after a reload and on Back', async () => {
  const page = await open('/activity');
  await expectAt(page, '/activity', 'Activity');
  await page.locator('main').evaluate((main) => (main.scrollTop = 500));
  await click(page, 'Inbox');
  await expectAt(page, '/activity(inbox:boards)', 'Activity');
  expect(await scrolledBy(page)).toBeGreaterThan(400);

  await page.reload();
  await expect.poll(() => scrolledBy(page)).toBeGreaterThan(400);
  await click(page, 'Products');
  await expect.poll(() => scrolledBy(page)).toBe(0);
  await page.goBack();
  await expect.poll(() => scrolledBy(page)).toBeGreaterThan(400);
});

test('the focus goes to a panel or a modal, and back to what opened it', async () => {
  const page = await open('/projects/checkout');
  await click(page, 'Inbox');
  await expect.poll(() => page.locator('inbox-panel :focus').count()).toBe(1);
  await click(page, 'Close Inbox');
  await expectCount(page.locator('inbox-panel'), 0);
  await expect.poll(() => focusedText(page)).toBe('Inbox');

  await click(page, 'Share');
  await expectCount(page.locator('dialog:modal :focus'), 1);
  await page.goBack();
  await expect.poll(() => focusedText(page)).toBe('Share');
});

test('typing in the filter keeps the focus', async () => {
  const page = await open('/projects/list');
  await page.getByRole('searchbox').click();
  for (const query of ['b', 'bo']) {
    await page.keyboard.press(query.at(-1));
    await expectAt(page, `/projects/list?q=${query}`, 'Projects');
  }
  await expectCount(page.locator('input:focus'), 1);
});

test('hovering a link loads its feature and changes nothing', async () => {
  const page = await open('/projects/list');
  await page.getByRole('link', { name: 'Activity', exact: true }).hover();
  await expect.poll(() => page.evaluate(() => Boolean(customElements.get('activity-feed')))).toBe(true);
  await expectAt(page, '/projects/list', 'Projects');
});
