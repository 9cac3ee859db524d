import { fileURLToPath } from 'node:url';
import { expect } from 'vitest';
import { useBrowser } from '../support/browser.js';
import { serveFixture } from '../support/serve-app.js';

/** Gives a function that opens the empty app at `path` and runs `setUp` in it, on every load. */
export function useEmptyApp() {
  const browser = useBrowser(() => serveFixture(fileURLToPath(new URL('app', import.meta.url))));
  return async (path, setUp, argument) => {
    const page = await browser.open();
    await page.addInitScript(
      `addEventListener('DOMContentLoaded', () => (window.ready = (${setUp})(${JSON.stringify(argument)})))`,
    );
    await page.goto(path);
    await page.evaluate('ready');
    return page;
  };
}

export const textOf = (page) => page.evaluate(() => document.body.innerText.replace(/\s+/g, ' ').trim());
export const expectText = (page, text) => expect.poll(() => textOf(page)).toBe(text);
export const go = (page, url) => page.evaluate((to) => router.navigateByUrl(to).catch(() => 'rejected'), url);
