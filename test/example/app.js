import { fileURLToPath } from 'node:url';
import { expect, vi } from 'vitest';
import { addressOf, OWN_PROFILE, useBrowser } from '../support/browser.js';
import { serveFixture } from '../support/serve-app.js';

export const EXAMPLE = fileURLToPath(new URL('../../examples/workspace', import.meta.url));
export const MODES = ['path', 'hash'];

/**
 * The example in a browser, for the enclosing suite. Tests give and expect the app's URLs, whatever the mode. Drawing its
 * view transitions takes as long as all the rest, so they play only with `hasMotion`.
 */
export function useExample(mode = 'path', { hasMotion = false } = {}) {
  const browser = useBrowser(() => serveFixture(EXAMPLE, { mode }), {
    viewport: { width: 1440, height: 900 },
    reducedMotion: hasMotion ? 'no-preference' : 'reduce',
  });
  const address = (url) => (mode === 'hash' ? `/#${url}` : url);

  return {
    address,
    /** With `hasStoppedClock`, the page's timers run only when the test says so. */
    async open(url, { hasStoppedClock } = {}) {
      const page = await browser.open(undefined, hasStoppedClock && OWN_PROFILE);
      if (hasStoppedClock) await stopClock(page);
      await page.goto(address(url));
      return page;
    },
    /** Waits until the address bar shows `url` and the page has `heading`. */
    async expectAt(page, url, heading) {
      await expect.poll(() => addressOf(page)).toBe(address(url));
      await expect.poll(() => page.locator('h1:visible').allInnerTexts()).toEqual([heading]);
    },
  };
}

/**
 * Clicks, and waits while an `<espalier-link>` is navigating: a link of the old page that was clicked meanwhile would lead
 * somewhere else than the test means. After a button or a plain anchor, the test has to wait for the result itself.
 */
export async function click(scope, name, role = 'link') {
  await scope.getByRole(role, { name, exact: true }).first().click();
  const page = scope.page?.() ?? scope;
  const has = async (locator) => (await locator.count()) > 0;
  // A leave guard holds its navigation until the test has answered.
  const question = page.getByRole('button', { name: 'Keep editing' });
  const isDone = async () => !(await has(page.locator('a[data-pending]'))) || has(question);
  await vi.waitUntil(isDone, { timeout: 15_000, interval: 10 });
}

export function expectCount(locator, count) {
  return expect.poll(() => locator.count()).toBe(count);
}

/** The links of a navigation landmark that the router marks as active, both by class and for screen readers. */
export function expectActive(page, landmark, labels) {
  const links = page.getByRole('navigation', { name: landmark, exact: true }).locator('a.active[aria-current=page]');
  return expect.poll(() => links.allInnerTexts()).toEqual(labels);
}

async function stopClock(page) {
  await page.clock.install({ time: 0 });
  await page.clock.pauseAt(3_600_000);
}

/** Moves a stopped clock in steps too small to jump over a pending view. */
export async function tickUntil(page, locator) {
  while (!(await locator.count())) await page.clock.runFor(50);
}
