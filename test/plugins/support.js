import { readdirSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { expect } from 'vitest';
import { OWN_PROFILE, useBrowser } from '../support/browser.js';
import { serveFixture } from '../support/serve-app.js';

const root = fileURLToPath(new URL('app', import.meta.url));

/** One for each file in app/bindings. */
export const bindings = readdirSync(`${root}/bindings`).map((file) => file.replace(/\.js$/, ''));

/** Gives `(binding, plugins) => open`, where `open(path, setup)` loads the app. `setup.prepare` runs before each load. */
export function useApp(suiteOptions) {
  const browser = useBrowser(() => serveFixture(root), suiteOptions);
  return (binding, plugins) =>
    async (path, { prepare, context, hasFakeClock, ...setup } = {}) => {
      const page = await browser.open(undefined, hasFakeClock ? OWN_PROFILE : context);
      if (hasFakeClock) await page.clock.install();
      await page.addInitScript((given) => (window.setup = given), { binding, plugins, ...setup });
      if (prepare) await page.addInitScript(prepare);
      await page.goto(setup.hash ? `/#${path}` : path);
      await loaded(page);
      return page;
    };
}

/** Lets the page run its timers and draw, so that whatever was going to happen has happened. */
export const settle = (page) =>
  page.evaluate(async () => {
    for (let turn = 0; turn < 3; turn++) await new Promise((next) => setTimeout(() => requestAnimationFrame(next)));
  });

export async function loaded(page) {
  await page.evaluate('ready');
  await settle(page);
}

export async function reload(page) {
  await page.reload();
  await loaded(page);
}

export async function go(page, target, extras) {
  await page.evaluate(([to, how]) => router.navigate(to, how).catch(() => {}), [target, extras]);
  await settle(page);
}

/** Goes Back or Forward, and waits until the router has dealt with it. */
export async function traverse(page, distance) {
  await page.evaluate(async (steps) => {
    await new Promise((resolve) => {
      router.events.subscribe(({ type }) => /^Navigation(?!Start)/.test(type) && resolve());
      history.go(steps);
    });
  }, distance);
  await settle(page);
}

export async function release(page, name, value) {
  await page.waitForFunction((gate) => isWaiting(gate), name);
  await page.evaluate(([gate, result]) => release(gate, result), [name, value]);
  await settle(page);
}

export const shown = (page, selector) => page.locator(selector).filter({ visible: true });

export const expectFocus = (page, id) =>
  expect
    .poll(() =>
      page.evaluate(() => {
        let element = document.activeElement;
        while (element.shadowRoot?.activeElement) element = element.shadowRoot.activeElement;
        return element.id || element.localName;
      }),
    )
    .toBe(id);
