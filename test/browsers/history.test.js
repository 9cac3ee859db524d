import { describe, expect } from 'vitest';
import { test } from './harness/index.js';

function app({ boot, pages, view, espalier }, historyName) {
  window.asked = 0;
  function mayLeave() {
    window.asked++;
    return window.isSaved === true;
  }
  const form = { path: 'form', component: view('form'), canDeactivate: [mayLeave] };
  boot({ history: espalier[historyName](), routes: [...pages('a', 'b'), form] });
}

describe.for([
  ['browserHistory', ''],
  ['hashHistory', '/#'],
])('%s', ([historyName, prefix]) => {
  const html = ['a', 'b', 'form'].map((to) => `<espalier-link to="/${to}"><a id="${to}">${to}</a></espalier-link> `);
  const options = { args: [historyName], html: html.join('') };
  const expectAt = (page, path) => expect.poll(page.seen).toEqual([`${prefix}/${path}`, path]);

  async function openAndFollow(open, path) {
    const page = await open(`${prefix}/a`, app, options);
    await expectAt(page, 'a');
    await page.click(`#${path}`);
    await expectAt(page, path);
    return page;
  }

  test('Back and Forward move between views in one document', async ({ open }) => {
    const page = await openAndFollow(open, 'b');
    await page.back();
    await expectAt(page, 'a');
    await page.forward();
    await expectAt(page, 'b');
    expect(page.documentLoads).toHaveLength(1);
  });

  test('a reload keeps the view, and the entry behind it', async ({ open }) => {
    const page = await openAndFollow(open, 'b');
    await page.reload();
    await expectAt(page, 'b');
    expect(page.documentLoads).toHaveLength(2);
    await page.back();
    await expectAt(page, 'a');
  });

  test('a refused Back asks once, and leaves the history as it was', async ({ open }) => {
    const page = await openAndFollow(open, 'form');
    await page.back();
    await page.until('window.asked');
    await expectAt(page, 'form');
    expect(await page.evaluate('window.asked')).toBe(1);

    await page.evaluate('window.isSaved = true');
    await page.back();
    await expectAt(page, 'a');
    await page.forward();
    await expectAt(page, 'form');
  });

  test('the router goes on after a visit to another document', async ({ open }) => {
    const page = await openAndFollow(open, 'b');
    await page.goto('/elsewhere');
    await page.back();
    await expectAt(page, 'b');
    await page.back();
    await expectAt(page, 'a');
  });
});
