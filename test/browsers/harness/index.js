import { test as base, inject } from 'vitest';
import { engines, explainMissing } from '../../../scripts/find-engines.mjs';
import { firstOf } from '../../support/release.js';
import { bundleApp } from './bundle.js';
import { launchChromium, launchFirefox } from './engines/puppeteer.js';
import { launchWebKit } from './engines/webkit.js';
import { createPage } from './page.js';
import { serveApp } from './server.js';

const LAUNCHERS = { chromium: launchChromium, firefox: launchFirefox, webkit: launchWebKit };

/** 'chromium', 'firefox' or 'webkit' */
export const engine = inject('engine');

/** For a scenario in which the engine and the binding do not affect each other. Chromium plays it under all of them. */
export const kitsOf = (kits) => (engine === 'chromium' ? kits : firstOf(kits));

/**
 * Vitest's `test`, with one browser for the worker and the fixture `open(path, app, options)`. That bundles the app, serves
 * it on an origin of its own, and gives the page (see page.js) of a new tab at `path`. With a null path the tab stays
 * blank. The options are those of `bundleApp` and `serveApp`. An uncaught error in the page fails the test.
 */
export const test = base.extend({
  browser: [
    // oxlint-disable-next-line no-empty-pattern -- Vitest reads a fixture's needs from this pattern.
    async ({}, use) => {
      const executablePath = engines[engine].find();
      if (!executablePath) throw new Error(explainMissing(engine));
      const browser = await LAUNCHERS[engine](executablePath);
      await use(browser);
      await browser.close();
    },
    { scope: 'worker' },
  ],

  async open({ browser }, use) {
    const opened = [];
    await use(async (path, app, options = {}) => {
      const server = await serveApp(await bundleApp(app, options), options);
      const tab = await browser.newTab();
      const page = createPage(tab, server);
      opened.push({ server, tab, page });
      if (path !== null) await page.goto(path);
      return page;
    });

    const uncaught = [];
    for (const { server, tab, page } of opened) {
      // A test may end on a document that runs no scripts, or in the middle of a load.
      uncaught.push(...(await page.takeUncaught().catch(() => [])));
      await tab.close();
      server.close();
    }
    if (uncaught.length) throw new Error(`Uncaught in the page:\n${uncaught.join('\n')}`);
  },
});
