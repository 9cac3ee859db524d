// Chromium and Firefox, through Puppeteer: Playwright drives only its own build of Firefox.
import { launch } from 'puppeteer-core';

const defaultViewport = { width: 1000, height: 700 };

export async function launchChromium(executablePath) {
  const browser = await launch({
    executablePath,
    defaultViewport,
    // This default hides the limit on history writes, which every user has.
    ignoreDefaultArgs: ['--disable-ipc-flooding-protection'],
    args: [
      // Chromium's sandbox does not start as root, which is what a CI container runs as.
      ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
      '--disable-gpu',
      '--disable-background-networking',
      '--disable-component-update',
      '--disable-quic',
      '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1',
    ],
  });
  return drive(browser, async (page, delta) => {
    const session = await page.createCDPSession();
    const { entries, currentIndex } = await session.send('Page.getNavigationHistory');
    const entry = entries[currentIndex + delta];
    if (entry) await session.send('Page.navigateToHistoryEntry', { entryId: entry.id });
    await session.detach();
  });
}

export async function launchFirefox(executablePath) {
  const browser = await launch({
    browser: 'firefox',
    executablePath,
    defaultViewport,
    extraPrefsFirefox: {
      // Firefox turns its limit on history writes off under automation.
      'dom.navigation.navigationRateLimit.count': 200,
      'network.dns.disabled': true,
      'network.captive-portal-service.enabled': false,
      'network.connectivity-service.enabled': false,
    },
  });
  return drive(browser, async (page, delta) => {
    try {
      await page.mainFrame().browsingContext.traverseHistory(delta);
    } catch (error) {
      // At an end of the history the other engines do nothing.
      if (!error.message.includes('no such history entry')) throw error;
    }
  });
}

/** `traverse` starts a move in the history. Puppeteer's own `goBack` also waits for a load, which may never come. */
function drive(browser, traverse) {
  return { newTab: async () => tabOf(await browser.newPage(), traverse), close: () => browser.close() };
}

function tabOf(page, traverse) {
  async function holding(keys, act) {
    for (const key of keys) await page.keyboard.down(key);
    await act?.();
    for (const key of keys.toReversed()) await page.keyboard.up(key);
  }

  return {
    evaluate: (expression) => page.evaluate(expression),
    goto: (url) => page.goto(url),
    reload: () => page.reload(),
    back: () => traverse(page, -1),
    forward: () => traverse(page, 1),
    click: ({ x, y }, button, keys) => holding(keys, () => page.mouse.click(x, y, { button })),
    hover: ({ x, y }) => page.mouse.move(x, y),
    press: (keys) => holding(keys),
    screenshot: () => page.screenshot({ encoding: 'base64' }),
    close: () => page.close(),
  };
}
