import { chromium } from 'playwright-core';
import { afterAll, afterEach, beforeAll, expect, inject } from 'vitest';
import { findBrowser } from '../../scripts/find-browser.mjs';

const FLAGS = [
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-quic',
  '--disable-sync',
  '--disable-gpu',
  // Starting a process for each tab takes longer than most tests do.
  '--renderer-process-limit=1',
];

/** The worker's browser, which all its test files share. Playwright ends it when the worker exits. */
export function sharedBrowser() {
  if (!inject('hasBrowser')) throw new Error('This test needs a browser. Name its file in test/suites.js.');
  return (globalThis.espalierTestBrowser ??= chromium.launch({ executablePath: findBrowser(), args: FLAGS }));
}

/**
 * Sets up a server and a browser profile for the enclosing suite. `serve` gives `{ origin, close }`, and `suiteOptions`
 * are those of Playwright's `newContext`. An uncaught error in a page fails the test.
 */
export function useBrowser(serve, suiteOptions) {
  let server;
  let suiteProfile;
  /** It stays open, so that the tests' tabs find a running process with the app's scripts compiled. */
  let idleTab;
  let ownProfiles = [];
  let uncaught = [];

  async function newProfile(options) {
    const browser = await sharedBrowser();
    const profile = await browser.newContext({ baseURL: server.origin, ...suiteOptions, ...options });
    profile.on('weberror', (event) => uncaught.push(event.error().stack ?? String(event.error())));
    return profile;
  }

  async function tabOfSuiteProfile() {
    suiteProfile ??= await newProfile();
    idleTab ??= await suiteProfile.newPage();
    return Object.defineProperty(await suiteProfile.newPage(), 'clock', { get: refuseClock });
  }

  async function tabOfOwnProfile(options) {
    const profile = await newProfile(options);
    ownProfiles.push(profile);
    return profile.newPage();
  }

  async function resetSuiteProfile() {
    for (const tab of suiteProfile.pages()) if (tab !== idleTab) await tab.close();
    const session = await suiteProfile.newCDPSession(idleTab);
    await session.send('Storage.clearDataForOrigin', { origin: server.origin, storageTypes: 'cookies,local_storage' });
    await session.detach();
  }

  beforeAll(async () => {
    [server] = await Promise.all([serve(), sharedBrowser()]);
  });
  afterEach(async () => {
    await Promise.all(ownProfiles.map((profile) => profile.close()));
    if (suiteProfile) await resetSuiteProfile();
    const errors = uncaught;
    [ownProfiles, uncaught] = [[], []];
    if (errors.length) expect.fail(`Uncaught in the page:\n${errors.join('\n')}`);
  });
  afterAll(async () => {
    await suiteProfile?.close();
    await server?.close();
  });

  return {
    get origin() {
      return server.origin;
    },
    /**
     * Gives a new tab, with empty storage. With no path it is left blank, for tests that must prepare it first. With
     * `contextOptions`, even empty ones, it has a profile of its own, which takes twice as long.
     */
    async open(path, contextOptions) {
      const page = await (contextOptions ? tabOfOwnProfile(contextOptions) : tabOfSuiteProfile());
      if (path !== undefined) await page.goto(path);
      return page;
    },
  };
}

/** The `contextOptions` of a test that only needs a profile to itself. */
export const OWN_PROFILE = {};

function refuseClock() {
  throw new Error('A fake clock holds for a whole profile, so later tests would get it too. Open with OWN_PROFILE.');
}

/** What the address bar shows after the origin. */
export function addressOf(page) {
  return page.evaluate(() => location.href.slice(location.origin.length));
}
