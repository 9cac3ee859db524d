import { fileURLToPath } from 'node:url';
import { afterEach, expect } from 'vitest';
import { useBrowser } from '../support/browser.js';
import { serveFixture } from '../support/serve-app.js';

export { expectText, go, textOf } from '../dom/support.js';

export const BINDINGS = ['dom', 'react', 'vue'];

const pathOf = (file) => fileURLToPath(new URL(file, import.meta.url));

/** Vue's bundler build asks for these. */
export const VUE_FLAGS = {
  __VUE_OPTIONS_API__: 'true',
  __VUE_PROD_DEVTOOLS__: 'false',
  __VUE_PROD_HYDRATION_MISMATCH_DETAILS__: 'true',
};

/**
 * Gives a function that opens the empty app of `binding` at `path` and runs `setUp` in it, on every load. A warning or
 * an error in the console fails the test, unless the test expects one with `expectLogged`.
 */
export function useBinding(binding, mode = 'development') {
  const config = {
    resolve: { alias: [{ find: /^kit$/, replacement: pathOf(`app/${binding}.js`) }] },
    define: { ...VUE_FLAGS, 'process.env.NODE_ENV': JSON.stringify(mode) },
  };
  const browser = useBrowser(() => serveFixture(pathOf('app'), config));
  const watch = useCleanConsole();
  return async (path, setUp, argument) => {
    const page = watch(await browser.open());
    await page.addInitScript(
      `addEventListener('DOMContentLoaded', () => (window.ready = (${setUp})(${JSON.stringify(argument)})))`,
    );
    await page.goto(path);
    await page.evaluate('ready');
    return page;
  };
}

const logs = new Map();

/** Gives a function that has a page's console watched until the end of the test. */
export function useCleanConsole() {
  afterEach(() => {
    const untaken = [...logs.values()].filter(({ isTaken }) => !isTaken).flatMap(({ texts }) => texts);
    logs.clear();
    if (untaken.length) expect.fail(`In the console:\n${[...new Set(untaken)].join('\n')}`);
  });
  return (page) => {
    const texts = [];
    logs.set(page, { texts });
    page.on('console', (message) => {
      // The browser logs every status that is not a success.
      const isOwn = !message.text().startsWith('Failed to load resource');
      if (isOwn && ['error', 'warning'].includes(message.type())) texts.push(message.text());
    });
    return page;
  };
}

/** Waits until the console has had `text`, and excuses whatever else this page logs. */
export function expectLogged(page, text) {
  const log = Object.assign(logs.get(page), { isTaken: true });
  return expect.poll(() => log.texts.join('\n')).toContain(text);
}
