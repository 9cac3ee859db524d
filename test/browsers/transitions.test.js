import { expect } from 'vitest';
import { test } from './harness/index.js';

function app({ boot, pages, plugins, view }) {
  const onViewTransitionCreated = ({ transition }) => transition.ready.then(() => (window.isAnimating = true));
  const inside = `<a id="in-view" href="/b">b</a> <input id="field">
    <span id="host"></span> <button id="count" onclick="window.clicks = (window.clicks ?? 0) + 1">count</button>`;
  function component() {
    const element = view('a', inside)();
    element.querySelector('#host').attachShadow({ mode: 'open' }).innerHTML = '<a href="/b">b</a>';
    return element;
  }
  const routes = [{ path: 'a', component }, ...pages('home', 'b')];
  boot({ routes, plugins: [plugins.viewTransitions({ onViewTransitionCreated })] });
}

const html = `<style>::view-transition-group(*) { animation-duration: 600s }</style>
  <a id="to-a" href="/a">a</a> <a id="outside" href="/b">b</a>`;

async function clickDuringTransition(open, selector) {
  const page = await open('/home', app, { html });
  await page.click('#to-a');
  await page.until('window.isAnimating || !document.startViewTransition');
  const point = await page.evaluate((wanted) => {
    const { x, y, width, height } = document.querySelector(wanted).getBoundingClientRect();
    return { x: Math.round(x + width / 2), y: Math.round(y + height / 2) };
  }, selector);
  await page.click(point);
  return page;
}

test.for(['#outside', '#in-view', '#host'])('the link %s works during a transition', async (selector, { open }) => {
  const page = await clickDuringTransition(open, selector);
  await expect.poll(page.seen).toEqual(['/b', 'b']);
  expect(page.documentLoads).toEqual(['/home']);
});

test('a button gets one click', async ({ open }) => {
  const page = await clickDuringTransition(open, '#count');
  await expect.poll(() => page.evaluate('window.clicks')).toBe(1);
});

test('a field gets the focus', async ({ open }) => {
  const page = await clickDuringTransition(open, '#field');
  await expect.poll(page.focused).toBe('#field');
});
