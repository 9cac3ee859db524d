import { describe, expect, test } from 'vitest';
import { firstOf } from '../support/release.js';
import { bindings, expectFocus, go, release, settle, shown, traverse, useApp } from './support.js';

const app = useApp();

/** What the live regions say that the browser shows to a screen reader. An inert region is not among them. */
async function heard(page) {
  const session = await page.context().newCDPSession(page);
  const { nodes } = await session.send('Accessibility.getFullAXTree');
  await session.detach();
  return nodes
    .filter((node) => !node.ignored && node.properties?.some(({ name }) => name === 'live'))
    .flatMap((region) => region.childIds.map((id) => nodes.find((node) => node.nodeId === id).name.value))
    .join();
}
const expectHeard = (page, text) => expect.poll(() => heard(page)).toBe(text);

describe.each(bindings)('focus with %s', (binding) => {
  const open = app(binding, { focusManagement: {} });

  test.each([
    ['alone', {}],
    ['with view transitions', { plugins: { viewTransitions: {}, focusManagement: {} } }],
  ])("moves to the new page's heading and announces the title, %s", async (_, setup) => {
    const page = await open('/a', setup);
    await page.click('#to-b');
    await expectFocus(page, 'b-title');
    await expectHeard(page, 'Page B');
    await page.keyboard.press('Tab');
    await expectFocus(page, 'b-jump');
    expect(await page.getAttribute('#b-title', 'tabindex')).toBe(null);
    await traverse(page, -1);
    await expectFocus(page, 'a-title');
    await expectHeard(page, 'Page A');
  });

  test.each([
    ['the inner outlet, which has no heading', '/tabs/one', '/tabs/two', 'two'],
    ['a view that stays for another path', '/item/1', '/item/2', 'item-title'],
    ['a view in nested shadow roots', '/shadow', '/shadow/inner', 'inner-title'],
    ['the page, not the panel that came with it', '/a', '/b(side:thread/1)', 'b-title'],
    ['an error view', '/a', '/broken', 'error-title'],
    ['an anchor', '/a', '/b#b-end', 'b-end'],
    ['an anchor of the same page', '/a', '#a-end', 'a-end'],
    ['an autofocus field', '/a', '/form', 'name'],
    ['where the view puts it', '/a', '/own', 'mine'],
    ['where a dialog puts it', '/a', '/b(modal:share)', 'close-modal'],
  ])('goes to %s', async (_, from, to, id) => {
    const page = await open(from);
    await page.focus('#to-a');
    await go(page, to);
    await expectFocus(page, id);
    expect(await page.evaluate('scrollY')).toBe(0);
  });

  test.each([
    ['side', 'thread-title'],
    ['modal', 'close-modal'],
  ])('returns to the opener when the %s outlet closes, also by Back', async (outlet, inside) => {
    const page = await open('/a');
    for (const close of [() => page.click(`#close-${outlet}`), () => traverse(page, -1)]) {
      await page.click(`#open-${outlet}`);
      await expectFocus(page, inside);
      await close();
      await expectFocus(page, `open-${outlet}`);
    }
  });

  test('returns to the opener of a modal that closes before any timer has run', async () => {
    const page = await open('/a');
    await page.focus('#open-modal');
    const inside = await page.evaluate(async () => {
      await router.navigate({ outlets: { modal: 'share' } });
      for (let turn = 0; turn < 20; turn++) await Promise.resolve();
      const { id } = document.activeElement;
      await router.navigate({ outlets: { modal: null } });
      return id;
    });
    expect(inside).toBe('close-modal');
    await expectFocus(page, 'open-modal');
  });

  test('remembers the opener through changes in the panel, and one that a click does not focus', async () => {
    const page = await open('/a');
    await page.evaluate(() => document.querySelector('#a-side').click());
    await expectFocus(page, 'thread-title');
    await go(page, { outlets: { side: 'thread/2' } });
    await page.click('#close-side');
    await expectFocus(page, 'a-side');
  });

  test('falls back on the page when the opener is gone', async () => {
    const page = await open('/a');
    await page.click('#a-side');
    await go(page, { to: '/b' });
    await page.click('#close-side');
    await expectFocus(page, 'b-title');
  });

  test.each([
    ['the query', '#a-filter', '/a?q=abc'],
    ['the page', '#search', '/item/abc'],
  ])('stays in a field whose typing changes %s', async (_, field, url) => {
    const page = await open('/a');
    await page.focus(field);
    for (const key of 'abc') {
      await page.keyboard.press(key);
      await settle(page);
    }
    await expectFocus(page, field.slice(1));
    expect(await page.evaluate('router.url')).toBe(url);
  });

  test('leaves a field that was submitted with Enter', async () => {
    const page = await open('/a');
    await page.fill('#jump', '/b');
    await page.keyboard.press('Enter');
    await expectFocus(page, 'b-title');
  });

  test('returns to where it was in a kept view', async () => {
    const page = await open('/kept');
    await page.click('#kept-link');
    await expectFocus(page, 'a-title');
    await traverse(page, -1);
    await expectFocus(page, 'kept-link');
  });

  test('comes back from under a pending view if the navigation is refused', async () => {
    const page = await open('/a');
    for (const isAllowed of [false, true]) {
      await page.click('#a-slow');
      await shown(page, '#pending').waitFor();
      await expectFocus(page, 'body');
      await release(page, 'slow', isAllowed);
      await expectFocus(page, isAllowed ? 'slow-title' : 'a-slow');
    }
  });

  test('moves once for a page that at once tidies its query', async () => {
    const page = await open('/a');
    await page.evaluate(() => router.navigate('/b').then(() => router.navigate('?page=1', { replaceUrl: true })));
    await expectFocus(page, 'b-title');
    await expectHeard(page, 'Page B');
  });
});

// The live region is the plug-in's own, and no binding draws it.
describe.each(firstOf(bindings))('announcements with %s', (binding) => {
  const open = app(binding, { focusManagement: {} });

  test('stays out of the first load', async () => {
    const page = await open('/a(side:thread/1)');
    await expectFocus(page, 'body');
    expect(await page.locator('[aria-live]').count()).toBe(0);
  });

  test("stays with focusReset: 'manual', which still announces", async () => {
    const page = await open('/a');
    await page.focus('#to-a');
    await go(page, '/b', { focusReset: 'manual' });
    await expectHeard(page, 'Page B');
    await expectFocus(page, 'to-a');
  });

  test.each([
    ['share', 'Share'],
    ['deep', 'Deep'],
  ])('is heard while the modal dialog "%s" is open, and after it', async (modal, title) => {
    const page = await open('/a');
    await go(page, { outlets: { modal } }, { browserUrl: '/photos/7' });
    await expectHeard(page, title);
    await go(page, { to: '/b' });
    await expectHeard(page, 'Page B');
    await go(page, '/a');
    await expectHeard(page, 'Page A');
  });

  test('announces a title as text, and the heading of a page that has none', async () => {
    const page = await open('/a');
    await go(page, ['/item', '<b>7']);
    await expectHeard(page, 'Item <b>7');
    await go(page, '/form');
    await expectHeard(page, 'form');
  });

  test('lets the app word the announcement, and removes the region on dispose', async () => {
    const prepare = () => (setup.plugins.focusManagement.announce = (title, { url }) => `${title} at ${url}`);
    const page = await open('/a', { prepare });
    await go(page, '/b');
    await expectHeard(page, 'Page B at /b');
    await page.evaluate('router.dispose()');
    expect(await page.locator('[aria-live]').count()).toBe(0);
  });
});
