import { fileURLToPath } from 'node:url';
import { expect } from 'vitest';
import { addressOf, serveApp, useBrowser } from '../support/browser.js';

export const EXAMPLE = fileURLToPath(new URL('../../examples/workspace', import.meta.url));
export const MODES = ['path', 'hash'];

/** The example in a browser, for the enclosing suite. Tests give and expect the app's URLs, whatever the mode. */
export function useExample(mode = 'path') {
  const browser = useBrowser(() => serveApp(EXAMPLE, { mode }));
  const address = (url) => (mode === 'hash' ? `/#${url}` : url);

  return {
    address,
    async open(url, { prepare, ...contextOptions } = {}) {
      const page = await browser.open(undefined, { viewport: { width: 1440, height: 900 }, ...contextOptions });
      await prepare?.(page);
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

export function click(scope, name, role = 'link') {
  return scope.getByRole(role, { name, exact: true }).first().click();
}

export function expectCount(locator, count) {
  return expect.poll(() => locator.count()).toBe(count);
}

/** The links of a navigation landmark that the router marks as active, both by class and for screen readers. */
export function expectActive(page, landmark, labels) {
  const links = page.getByRole('navigation', { name: landmark, exact: true }).locator('a.active[aria-current=page]');
  return expect.poll(() => links.allInnerTexts()).toEqual(labels);
}

/** From here on, the page's timers run only when a test says so. */
export async function stopClock(page) {
  await page.clock.install({ time: 0 });
  await page.clock.pauseAt(3_600_000);
}

/** Moves a stopped clock in steps too small to jump over a pending view. */
export async function tickUntil(page, locator) {
  while (!(await locator.count())) await page.clock.runFor(50);
}
