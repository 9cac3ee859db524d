import { chromium } from 'playwright-core';
import { findBrowser } from '../../scripts/find-browser.mjs';
import { bundle, median, printTable } from '../support.mjs';
import { LINKS } from './links.mjs';

const APPS = [
  { router: 'espalier', title: 'Espalier, React', file: 'espalier-react.jsx' },
  { router: 'react-router', title: 'React Router', file: 'react-router.jsx' },
  { router: 'tanstack', title: 'TanStack', file: 'tanstack.jsx' },
  { router: 'espalier', title: 'Espalier, Vue', file: 'espalier-vue.js' },
  { router: 'vue-router', title: 'Vue Router', file: 'vue-router.js' },
  { router: 'espalier', title: 'Espalier, DOM', file: 'espalier-dom.js' },
  { router: 'angular', title: 'Angular', file: 'angular.js' },
];
const CLICKS = { warmUp: 20, measured: 40 };

const HTML = '<!doctype html><base href="/"><main></main><script type="module" src="/app.js"></script>';
/** An isolated page gets a finer clock. */
const HEADERS = { 'Cross-Origin-Opener-Policy': 'same-origin', 'Cross-Origin-Embedder-Policy': 'require-corp' };

export async function runPage({ rounds, only }) {
  const apps = [];
  for (const app of APPS.filter(({ router }) => !only || only.includes(router))) {
    const { outputFiles } = await bundle({ entryPoints: [`bench/page/apps/${app.file}`], write: false });
    apps.push({ ...app, script: outputFiles[0].text, plain: [], withPanel: [] });
  }

  const browser = await chromium.launch({ executablePath: findBrowser() });
  for (let round = 0; round < rounds; round++) {
    for (const app of apps) {
      app.plain.push(await measure(browser, app.script, LINKS[0].url));
      if (app.router === 'espalier')
        app.withPanel.push(await measure(browser, app.script, `${LINKS[0].url}(side:help)`));
    }
  }
  await browser.close();

  printTable([
    ['Click to updated DOM, ms', '2,000 links', 'With a panel open'],
    ...apps.map(({ title, plain, withPanel }) => [title, median(plain), median(withPanel) || '–']),
  ]);
}

async function measure(browser, script, url) {
  const page = await browser.newPage();
  page.on('pageerror', (error) => console.error(error));
  // Nothing is fetched: every request is answered here.
  await page.route('**/*', (route) =>
    route.request().url().endsWith('/app.js')
      ? route.fulfill({ body: script, contentType: 'text/javascript' })
      : route.fulfill({ body: HTML, contentType: 'text/html', headers: HEADERS }),
  );
  await page.goto(`http://localhost${url}`);
  await page.waitForSelector('a[aria-current]');
  const times = await page.evaluate(clickThrough, CLICKS.warmUp + CLICKS.measured);
  await page.close();
  return median(times.slice(CLICKS.warmUp));
}

/** Runs in the page. A click is over when the heading has changed and the mark has moved from the old link to the new. */
async function clickThrough(count) {
  const links = [...document.querySelectorAll('nav a')];
  const times = [];
  for (let click = 1, previous = links[0]; click <= count; click++) {
    const link = links[(click * 613) % links.length];
    const isShown = () =>
      document.querySelector('h1')?.textContent === link.textContent && link.ariaCurrent && !previous.ariaCurrent;
    await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve, 10)));

    const start = performance.now();
    await new Promise((resolve, reject) => {
      const observer = new MutationObserver(() => isShown() && resolve(observer.disconnect()));
      observer.observe(document.body, { subtree: true, childList: true, attributes: true, characterData: true });
      setTimeout(() => reject(new Error(`${link.href} was not shown`)), 10_000);
      link.click();
    });
    times.push(performance.now() - start);
    if (location.href !== link.href) throw new Error(`${link.href} led to ${location.href}`);
    previous = link;
  }
  return times;
}
