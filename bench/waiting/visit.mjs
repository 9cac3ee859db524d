import { setTimeout as sleep } from 'node:timers/promises';
import { DETAIL, LIST } from './catalogue.mjs';

/** 150 ms and 1.6 Mbit/s down. Throughput is in bytes a second. */
const NETWORK = { offline: false, latency: 150, downloadThroughput: 1_600_000 / 8, uploadThroughput: 750_000 / 8 };
const HOVER_MS = 500;
/** Time for a late request to be counted, and for a refresh in the background to end before the next step. */
const SETTLE_MS = 300;
const TIMEOUT_MS = 10_000;

/** Runs `steps` as a new visitor, with an empty cache. Each step gives its wait in `ms`, its `requests` and its `bytes`. */
export async function visit(browser, { origin, traffic }, steps) {
  const page = await browser.newPage();
  const errors = [];
  page.on('pageerror', (error) => errors.push(error.message));
  await page.addInitScript(installStopwatch);
  const session = await page.context().newCDPSession(page);
  await session.send('Network.enable');
  await session.send('Network.emulateNetworkConditions', NETWORK);

  async function measure(expected, act) {
    const before = { ...traffic };
    await act();
    const ms = await page.evaluate(([text, limit]) => stopwatch.timeUntil(text, limit), [expected.text, TIMEOUT_MS]);
    await sleep(SETTLE_MS);
    const text = await page.evaluate(() => stopwatch.text());
    if (ms === null || text !== expected.text || page.url() !== origin + expected.path || errors.length)
      throw new Error([`Expected ${expected.path}, but ${page.url()} shows "${text}".`, ...errors].join('\n'));
    return { ms, requests: traffic.requests - before.requests, bytes: traffic.bytes - before.bytes };
  }

  /** A new document would restart the stopwatch, and so hide a part of the wait. */
  async function measureInPlace(expected, act) {
    const timeOrigin = await page.evaluate(() => performance.timeOrigin);
    const result = await measure(expected, act);
    if (timeOrigin !== (await page.evaluate(() => performance.timeOrigin)))
      throw new Error(`${expected.path} was loaded as a new document.`);
    return result;
  }

  const load = (expected) => measure(expected, () => page.goto(origin + expected.path, { waitUntil: 'commit' }));

  async function click({ isHovered }) {
    const box = await page.locator(`a[href="${DETAIL.path}"]`).boundingBox();
    const point = [box.x + box.width / 2, box.y + box.height / 2];
    return measureInPlace(DETAIL, async () => {
      if (isHovered) {
        await page.mouse.move(...point);
        await sleep(HOVER_MS);
      }
      await page.mouse.click(...point);
    });
  }

  async function back() {
    // Left where it is, the pointer would hover over a link of the list.
    await page.mouse.move(0, 0);
    return measureInPlace(LIST, () => page.evaluate(() => stopwatch.goBack()));
  }

  try {
    return await steps({ load, click, back });
  } finally {
    await page.close();
  }
}

/** Runs in the page, before its scripts. The clock starts at the start of navigation, and again on each input. */
function installStopwatch() {
  const text = () => document.querySelector('main')?.textContent;
  const firstSeen = new Map();
  let start = 0;
  let onChange;

  function restart(time) {
    start = time;
    firstSeen.clear();
  }

  // Some routers start loading on the press, so the click event would be too late.
  addEventListener('pointerdown', (event) => restart(event.timeStamp), true);
  new MutationObserver(() => {
    const shown = text();
    if (!firstSeen.has(shown)) firstSeen.set(shown, performance.now());
    onChange?.();
  }).observe(document, { subtree: true, childList: true, characterData: true });

  window.stopwatch = {
    text,
    goBack() {
      restart(performance.now());
      history.back();
    },
    timeUntil: (expected, limit) =>
      new Promise((resolve) => {
        onChange = () => firstSeen.has(expected) && resolve(firstSeen.get(expected) - start);
        onChange();
        setTimeout(() => resolve(null), limit);
      }),
  };
}
