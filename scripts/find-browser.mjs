import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium } from 'playwright-core';

const COMMANDS = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];
const USUAL_PLACES = [
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
];

/** The path of the first of these commands that is on the PATH. */
export function findCommand(...commands) {
  const folders = (process.env.PATH ?? '').split(delimiter);
  return commands.flatMap((command) => folders.map((folder) => join(folder, command))).find((path) => existsSync(path));
}

function findChromium(commands) {
  const { CHROMIUM_PATH } = process.env;
  if (CHROMIUM_PATH) {
    if (existsSync(CHROMIUM_PATH)) return CHROMIUM_PATH;
    throw new Error(`CHROMIUM_PATH is ${CHROMIUM_PATH}, where there is no file. Correct it, or unset it.`);
  }
  return [chromium.executablePath(), findCommand(...commands), ...USUAL_PLACES].find(
    (path) => path && existsSync(path),
  );
}

/** The path of a Chromium or Chrome on this machine, if there is one. */
export function findBrowser() {
  // The headless shell comes first: it opens a page in less than half the time.
  return findChromium(['chromium-headless-shell', ...COMMANDS]);
}

/** The same, but never the headless shell, which has no back-forward cache. */
export function findFullBrowser() {
  return findChromium(COMMANDS);
}
