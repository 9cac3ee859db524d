import { globSync } from 'tinyglobby';
import { findCommand, findFullBrowser } from './find-browser.mjs';

const MINI_BROWSER = ['lib/*/webkit2gtk-4.*/MiniBrowser', 'libexec/webkit2gtk-4.*/MiniBrowser'];

function findMiniBrowser() {
  if (!['WebKitWebDriver', 'xvfb-run', 'xauth'].every((command) => findCommand(command))) return undefined;
  return globSync(MINI_BROWSER, { cwd: '/usr', absolute: true })[0];
}

const findFirefox = () => process.env.FIREFOX_PATH || findCommand('firefox-esr', 'firefox');

/** For each engine: how to find its browser, the Debian packages that bring it, and what to do on another system. */
export const engines = {
  chromium: { find: findFullBrowser, packages: 'chromium', otherwise: 'set CHROMIUM_PATH to a Chrome or Chromium' },
  firefox: { find: findFirefox, packages: 'firefox-esr', otherwise: 'set FIREFOX_PATH to a Firefox' },
  webkit: {
    find: findMiniBrowser,
    packages: 'webkit2gtk-driver xvfb xauth',
    otherwise: "install WebKitGTK's WebKitWebDriver and MiniBrowser, xvfb-run and xauth",
  },
};

/** The names in ENGINES, or all. */
export function chosenEngines() {
  const known = Object.keys(engines);
  const chosen = process.env.ENGINES?.match(/[^,\s]+/g) ?? known;
  const unknown = chosen.find((name) => !known.includes(name));
  if (unknown) throw new Error(`ENGINES names "${unknown}". Choose among ${known.join(', ')}, with commas between.`);
  return [...new Set(chosen)];
}

export function explainMissing(name) {
  const { packages, otherwise } = engines[name];
  return `The engine ${name} is missing. Do one of these, then try again:
  on Debian: sudo apt-get install ${packages}
  elsewhere: ${otherwise}
  name only the engines that you have in ENGINES`;
}
