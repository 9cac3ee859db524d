import { writeFile } from 'node:fs/promises';
import { vi } from 'vitest';
import { addressAndHeadings, describeFocus, middleOf, outcomeOf } from './in-page.js';
import { clearRecord, readRecord } from './recorder.js';

const waitFor = (attempt) => vi.waitFor(attempt, { timeout: 20_000, interval: 20 });

/** What a scenario can do with a tab, the same in every engine. `tab` has the few operations that differ. */
export function createPage(tab, { origin, requests, documentLoads }) {
  /** Runs a function with arguments, or an expression, in the page and awaits it. Values travel as JSON. */
  async function evaluate(code, ...args) {
    const call = typeof code === 'function' ? `(${code})(...${JSON.stringify(args)})` : `(${code})`;
    const { value, error } = JSON.parse(await tab.evaluate(`(${outcomeOf})(() => ${call})`));
    if (error !== undefined) throw new Error(`In the page: ${error}`);
    return value;
  }

  /** Waits for a truthy result. It is for steps on the way; `expect.poll` is for what a test is about. */
  function until(code, ...args) {
    return waitFor(async () => {
      if (!(await evaluate(code, ...args))) throw new Error(`Never came true: ${code}`);
    });
  }

  async function loadDocument(start) {
    await evaluate('window.isLeft = true');
    await start();
    await until('!window.isLeft && document.readyState === "complete"');
  }

  const locate = (selector) => waitFor(() => evaluate(middleOf, selector));
  const pointOf = (target) => (typeof target === 'string' ? locate(target) : target);

  return {
    origin,
    /** The URL of every request so far, and of those that were answered with the app's document. */
    requests,
    documentLoads,

    evaluate,
    until,

    /** Loads a path or a whole URL as the address bar does. For a new fragment alone, set `location.hash`. */
    goto: (url) => loadDocument(() => tab.goto(new URL(url, origin).href)),
    reload: () => loadDocument(tab.reload),
    /**
     * These only start the move, which the app may refuse: poll for its result. Firefox keeps no entry for the blank
     * tab, so a scenario that needs one before the app starts at /elsewhere.
     */
    back: tab.back,
    forward: tab.forward,

    /** Waits for a visible element, and gives the `{ x, y }` of its middle. */
    locate,
    /** A target is a selector or a point. The button is 'left', 'middle' or 'right'; the keys are held meanwhile. */
    async click(target, { button = 'left', keys = [] } = {}) {
      await tab.click(await pointOf(target), button, keys);
    },
    async hover(target) {
      await tab.hover(await pointOf(target));
    },
    /** Presses keys together, as in `press('Shift', 'Tab')`. */
    press: (...keys) => tab.press(keys),
    async type(text) {
      for (const character of text) await tab.press([character]);
    },

    /** The address after the origin, and the visible `<h1>` texts joined by '|'. */
    seen: () => evaluate(addressAndHeadings),
    /** '#id', or else the tag and its text, as in 'h1 Users', or 'body'. */
    focused: () => evaluate(describeFocus),
    scrollY: () => evaluate('Math.round(scrollY)'),
    /** Whether this document came back from the back-forward cache. */
    wasRestored: () => evaluate('window.wasRestored'),

    /** What went to `console.error` and `console.warn`, in all the tab's documents. */
    errors: () => evaluate(readRecord, 'errors'),
    warnings: () => evaluate(readRecord, 'warnings'),
    /** Uncaught errors and unhandled rejections. Those that a test has taken do not fail it. */
    async takeUncaught() {
      const uncaught = await evaluate(readRecord, 'uncaught');
      await evaluate(clearRecord, 'uncaught');
      return uncaught;
    },

    /** Gives a PNG of the window, and saves it if there is a path. */
    async screenshot(path) {
      const png = Buffer.from(await tab.screenshot(), 'base64');
      if (path) await writeFile(path, png);
      return png;
    },
  };
}
