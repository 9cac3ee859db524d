import { describe, expect, test } from 'vitest';
import { addressOf } from '../support/browser.js';
import { firstOf } from '../support/release.js';
import { bindings, go, settle, shown, useApp } from './support.js';

const app = useApp();
const loadsOf = (page) => page.evaluate(() => loads.toSorted());
const expectLoads = (page, names) => expect.poll(() => loadsOf(page)).toEqual(names);
/** Lets all that waits for a timer or an idle moment run. The page must have been opened `withClock`. */
const rest = (page) => page.clock.runFor(5000);
const withClock = { hasFakeClock: true };

// The plug-in looks only at anchors, and this app draws them in the same way under every binding.
describe.each(firstOf(bindings))('preloading with %s', (binding) => {
  const open = (path, when, setup) => app(binding, { preloading: { when } })(path, setup);

  test.each([
    ['hover', false],
    ['focus', false],
    ['hover', true],
  ])('on %s loads the code, and changes nothing (hash history: %s)', async (act, hash) => {
    const page = await open('/links', undefined, { hash });
    const state = async () => [await addressOf(page), await page.content(), await page.evaluate('history.length')];
    const before = await state();
    expect(await loadsOf(page)).toEqual([]);
    await page[act]('#link-one');
    await expectLoads(page, ['lazy', 'one']);
    expect(await state()).toEqual(before);
    await go(page, '/lazy/one');
    await expectLoads(page, ['guard', 'lazy', 'one']);
  });

  test.each(['hover', 'focus'])('follows the %s from link to link inside a shadow root', async (act) => {
    const page = await open('/links/shadow');
    await page[act]('#link-first');
    await page[act]('#link-two');
    await expectLoads(page, ['lazy', 'two']);
  });

  test('passes over links that the router would not follow, or that opt out', async () => {
    const page = await open('/links', undefined, withClock);
    for (const link of await page.locator('#skipped a, #link-nowhere').all()) {
      await link.focus();
      await rest(page);
    }
    await page.focus('#link-one');
    await expectLoads(page, ['lazy', 'one']);
  });

  test('is silent about a failure, which the navigation tries again', async () => {
    const page = await open('/links');
    await page.focus('#link-failing');
    await expectLoads(page, ['failing']);
    await page.evaluate('window.isRepaired = true');
    await go(page, '/failing');
    expect(await shown(page, '#repaired').count()).toBe(1);
  });

  test('sees the links of an element that is defined late', async () => {
    const page = await open('/a', 'visible');
    await page.evaluate(() => document.querySelector('nav').append(document.createElement('late-menu')));
    await settle(page);
    await page.evaluate(() => {
      class LateMenu extends HTMLElement {
        connectedCallback() {
          this.attachShadow({ mode: 'open' }).innerHTML = '<a href="/far">Far</a>';
        }
      }
      customElements.define('late-menu', LateMenu);
    });
    await expectLoads(page, ['far']);
  });

  test('loads all when idle, and comes to an end in recursive tables', async () => {
    const page = await open('/a', 'idle', withClock);
    const all = [
      'endless',
      'endless',
      'endless',
      'failing',
      'far',
      'folder',
      'folders',
      'folders',
      'lazy',
      'one',
      'two',
    ];
    await expectLoads(page, all);
    await rest(page);
    expect([await loadsOf(page), await addressOf(page)]).toEqual([all, '/a']);

    await go(page, '/b');
    await expectLoads(page, [...all, 'failing'].sort());
  });

  test.each(['visible', 'idle'])('loads nothing under Save-Data, when %s', async (when) => {
    const prepare = () => Object.defineProperty(navigator, 'connection', { value: { saveData: true } });
    const page = await open('/links', when, { prepare, ...withClock });
    await page.focus('#link-one');
    await rest(page);
    expect(await loadsOf(page)).toEqual([]);
  });

  test('ends with the router', async () => {
    const page = await open('/a', undefined, withClock);
    await page.evaluate(() => {
      router.dispose();
      document.body.insertAdjacentHTML('beforeend', '<a id="after" href="/far">Far</a>');
    });
    await page.focus('#after');
    await rest(page);
    expect(await loadsOf(page)).toEqual([]);
  });
});

// Each binding adds and removes a view's nodes in its own way.
test.for(bindings)('loads for links as they become visible, appear or change, with %s', async (binding) => {
  const page = await app(binding, { preloading: { when: 'visible' } })('/links');
  await expectLoads(page, ['failing', 'lazy', 'one']);
  await go(page, '/links/shadow');
  await expectLoads(page, ['failing', 'lazy', 'one', 'two']);
  await page.locator('#link-first').evaluate((link) => (link.href = '/folders'));
  await expectLoads(page, ['failing', 'folder', 'folders', 'lazy', 'one', 'two']);
  await page.locator('#link-far').scrollIntoViewIfNeeded();
  await expect.poll(() => loadsOf(page)).toContain('far');
});
