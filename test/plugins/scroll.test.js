import { describe, expect, test } from 'vitest';
import { firstOf } from '../support/release.js';
import { expectAtTop, expectTops, scroll } from './scrolling.js';
import { bindings, go, loaded, release, reload, settle, shown, traverse, useApp } from './support.js';

const app = useApp();

describe.each(bindings)('scroll with %s', (binding) => {
  // However slow the machine, late content is in time.
  const open = app(binding, { scrollRestoration: { timeout: 600_000 } });

  test.each([
    ['path history', {}],
    ['hash history', { hash: true }],
    ['the other plug-ins', { plugins: { scrollRestoration: {}, viewTransitions: {}, focusManagement: {} } }],
  ])('restores each entry on Back, Forward and reload, with %s', async (_, setup) => {
    const page = await open('/a', setup);
    const first = { html: 900, '#a-box': 200, '.plain': 300, '#menu': 40 };
    await scroll(page, first);
    await go(page, '/b');
    await expectTops(page, { html: 0, '#b-box': 0, '.plain': 0, '#menu': 40 });
    await go(page, '/a');
    await expectTops(page, { html: 0, '#a-box': 0 });
    const last = { html: 500, '#a-box': 0, '.plain': 70, '#menu': 0 };
    await scroll(page, last);

    await traverse(page, -2);
    await expectTops(page, first);
    await reload(page);
    await expectTops(page, first);
    await traverse(page, 2);
    await expectTops(page, last);
  });

  test('finds containers and anchors in shadow roots', async () => {
    const page = await open('/shadow');
    const tops = { html: 400, '#shadow-box': 120, '.plain': 60 };
    await scroll(page, tops);
    await go(page, '/a');
    await traverse(page, -1);
    await expectTops(page, tops);
    await reload(page);
    await expectTops(page, tops);
    await page.click('#shadow-jump');
    await expectAtTop(page, '#shadow-end');
  });

  test("starts a new page at the top of the shell's scrolling <main>, and leaves the other panes", async () => {
    const page = await open('/a(side:thread/1)', { scrollingMain: true });
    await scroll(page, { main: 800, aside: 90, '#menu': 30 });
    await go(page, { to: '/b' });
    await expectTops(page, { main: 0, aside: 90, '#menu': 30 });
    await traverse(page, -1);
    await expectTops(page, { main: 800, aside: 90, '#menu': 30 });
  });

  test('leaves the page where it is for a panel, a modal, a query and a matrix param', async () => {
    const page = await open('/a');
    const tops = { html: 700, '#a-box': 50 };
    await scroll(page, tops);
    await go(page, ['/a', { sort: 'name' }]);
    await go(page, { outlets: { side: 'thread/1' } });
    await scroll(page, { aside: 150 });
    await go(page, { queryParams: { q: 'x' } });
    await expectTops(page, { ...tops, aside: 150 });
    await go(page, { outlets: { side: 'thread/2' } });
    await expectTops(page, { ...tops, aside: 0 });
    await go(page, { outlets: { side: null, modal: 'share' } }, { browserUrl: '/b' });
    await expectTops(page, tops);
    await reload(page);
    await expectTops(page, tops);
    await traverse(page, -1);
    await expectTops(page, tops);
  });

  test('takes a new path param for a new page, except in a container with data-scroll-keep', async () => {
    const page = await open('/item/1');
    await scroll(page, { html: 600, '#item-box': 80, '#tree': 90 });
    await go(page, '/item/2');
    await expectTops(page, { html: 0, '#item-box': 0, '#tree': 90 });
    await traverse(page, -1);
    await expectTops(page, { html: 600, '#item-box': 80 });
  });

  test('starts at the top when an empty outlet of the page is filled, and on an error view', async () => {
    const page = await open('/tabs');
    await scroll(page, { html: 600 });
    await go(page, '/tabs/one');
    await expectTops(page, { html: 0 });
    await scroll(page, { html: 500 });
    await go(page, '/broken');
    await expectTops(page, { html: 0 });
    await traverse(page, -1);
    await expectTops(page, { html: 500 });
  });

  test('starts a new page at its anchor, and waits for late content after Back', async () => {
    const page = await open('/late');
    await release(page, 'late');
    await scroll(page, { html: 1500 });
    await go(page, '/b#b-end');
    await expectAtTop(page, '#b-end');
    await traverse(page, -1);
    await release(page, 'late');
    await expectTops(page, { html: 1500 });
  });

  test('brings a kept view back where it was left, by a link too', async () => {
    const page = await open('/kept/1');
    const first = { html: 800, '#kept-box': 110, '.plain': 30 };
    await scroll(page, first);
    await go(page, '/a');
    await go(page, '/kept/2');
    await expectTops(page, { html: 0, '#kept-box': 0 });
    const second = { html: 300, '#kept-box': 220, '.plain': 0 };
    await scroll(page, second);
    await go(page, '/a');
    await go(page, '/kept/1');
    await expectTops(page, first);
    await traverse(page, -2);
    await reload(page);
    await expectTops(page, second);
  });

  test('keeps the position of a page that a pending view covers', async () => {
    const page = await open('/a');
    const tops = { html: 900, '#a-box': 200 };
    await scroll(page, tops);
    for (const isAllowed of [false, true]) {
      await page.click('#to-slow');
      await shown(page, '#pending').waitFor();
      await release(page, 'slow', isAllowed);
      await expectTops(page, isAllowed ? { html: 0 } : tops);
    }
    await traverse(page, -1);
    await expectTops(page, tops);
  });
});

// These turn on the history and the document, and not on how views are drawn.
describe.each(firstOf(bindings))('scroll and the browser with %s', (binding) => {
  // However slow the machine, late content is in time.
  const open = app(binding, { scrollRestoration: { timeout: 600_000 } });

  test('restores on coming back from another document', async () => {
    const page = await open('/a');
    await scroll(page, { html: 900, '#a-box': 200 });
    await page.goto('/b');
    // Until the router has stamped this entry, goBack() may take that write for its own navigation.
    await loaded(page);
    await page.goBack();
    await page.waitForURL('/a');
    await loaded(page);
    await expectTops(page, { html: 900, '#a-box': 200 });
  });

  test('restores an entry whose fragment is empty', async () => {
    const page = await open('/a');
    await go(page, '/b#');
    await scroll(page, { html: 900 });
    await go(page, '/a');
    await traverse(page, -1);
    await expectTops(page, { html: 900 });
  });

  test.for([
    ['#a%20b', ['a%20b', 'other']],
    ['#a/b', ['a/b', 'a%2Fb']],
  ])('finds the anchor %s among %j, past a form with a field named id', async ([hash, ids]) => {
    const page = await open('/a');
    await page.locator('#a-end').evaluate((anchor, [id, earlierId]) => {
      document.querySelector('#a-title').id = earlierId;
      anchor.id = id;
      document.body.insertAdjacentHTML('afterbegin', '<form><input type="hidden" name="id"></form>');
    }, ids);
    await go(page, hash);
    await expectAtTop(page, `[id="${ids[0]}"]`);
  });

  test('finds a named container wherever it has moved', async () => {
    const page = await open('/named');
    await scroll(page, { '.named': 250 });
    await reload(page);
    await expectTops(page, { '.named': 250 });
  });

  describe('late content', () => {
    async function comeBackEarly(setup) {
      const page = await open('/late', setup);
      await release(page, 'late');
      await scroll(page, { html: 1500, '#late-box': 300 });
      await go(page, '/a');
      await traverse(page, -1);
      await expectTops(page, { html: 0 });
      return page;
    }

    test('is waited for, also across a reload and a change of the query', async () => {
      const page = await comeBackEarly();
      await reload(page);
      await go(page, { queryParams: { page: 1 } }, { replaceUrl: true });
      await release(page, 'late');
      await expectTops(page, { html: 1500, '#late-box': 300 });
    });

    test.each([
      ['turns the wheel', (page) => page.mouse.wheel(0, 100)],
      ['presses a key', (page) => page.keyboard.press('ArrowUp')],
    ])('is given up once the user %s', async (_, act) => {
      const page = await comeBackEarly();
      await page.evaluate(() => {
        for (const type of ['wheel', 'keydown']) addEventListener(type, () => (window.hasActed = true));
      });
      await act(page);
      await page.waitForFunction('window.hasActed');
      await release(page, 'late');
      await expectTops(page, { '#late-box': 0 });
      expect(await page.evaluate('scrollY')).toBeLessThan(200);
    });

    test('is given up after the timeout', async () => {
      const page = await comeBackEarly({ plugins: { scrollRestoration: { timeout: 0 } } });
      await release(page, 'late');
      await expectTops(page, { html: 0, '#late-box': 0 });
    });

    test('does not undo what the app scrolls afterwards', async () => {
      const page = await comeBackEarly();
      await release(page, 'late');
      await scroll(page, { html: 100 });
      await settle(page);
      await expectTops(page, { html: 100, '#late-box': 300 });
    });

    test('may hold the anchor', async () => {
      const page = await open('/late#late-end');
      await release(page, 'late');
      await expectAtTop(page, '#late-end');
    });
  });

  describe('anchors', () => {
    test.each([false, true])('start a new page, and do not pull on a later panel (hash history: %s)', async (hash) => {
      const page = await open('/a', { hash });
      await go(page, '/b#b-end');
      await expectAtTop(page, '#b-end');
      await scroll(page, { html: 300 });
      await go(page, { outlets: { side: 'thread/1' } });
      await expectTops(page, { html: 300 });
      await go(page, '/a#missing');
      await expectTops(page, { html: 0 });
    });

    test.each([
      ['a plain link', (page) => page.click('#a-jump')],
      ['location.hash', (page) => page.evaluate(() => void (location.hash = 'a-end'))],
      ['the router', (page) => go(page, '#a-end')],
    ])('of the same page are reached by %s, and Back returns', async (_, jump) => {
      const page = await open('/a');
      await scroll(page, { html: 350 });
      await jump(page);
      await expectAtTop(page, '#a-end');
      await scroll(page, { html: 2600 });
      await traverse(page, -1);
      await expectTops(page, { html: 350 });
      await traverse(page, 1);
      await expectTops(page, { html: 2600 });
    });

    test('work a second time, and yield to the position on a reload', async () => {
      const page = await open('/a#a-end');
      await scroll(page, { html: 100 });
      await go(page, '#a-end');
      await expectAtTop(page, '#a-end');
      await scroll(page, { html: 100 });
      await page.click('#a-jump');
      await expectAtTop(page, '#a-end');
      await scroll(page, { html: 200 });
      await reload(page);
      await expectTops(page, { html: 200 });
    });
  });

  test('does not move on a refused Back, nor lose the position of the entry behind', async () => {
    const page = await open('/a');
    await scroll(page, { html: 900 });
    await go(page, '/guarded');
    await scroll(page, { html: 400 });
    await traverse(page, -1);
    await page.waitForURL('/guarded');
    await settle(page);
    await expectTops(page, { html: 400 });
    await page.evaluate('window.mayLeave = true');
    await traverse(page, -1);
    await expectTops(page, { html: 900 });
  });

  test('does not give a page the position of the one whose entry it took', async () => {
    const page = await open('/moved');
    await scroll(page, { html: 900 });
    await page.evaluate('sessionStorage.hasMoved = true');
    await reload(page);
    await expectTops(page, { html: 0, '#b-box': 0 });
    await scroll(page, { html: 500 });
    await go(page, '/a', { replaceUrl: true });
    await expectTops(page, { html: 0 });
  });

  test('restores the page that the entry holds after skipLocationChange', async () => {
    const page = await open('/a');
    await scroll(page, { html: 900 });
    await go(page, '/b', { skipLocationChange: true });
    await expectTops(page, { html: 0 });
    await scroll(page, { html: 300 });
    await go(page, '/item/1');
    await traverse(page, -1);
    await expectTops(page, { html: 900, '#a-box': 0 });
  });

  test("leaves a navigation with scroll: 'manual' alone", async () => {
    const page = await open('/item/1');
    await scroll(page, { html: 900 });
    await go(page, '/item/2#item-end', { scroll: 'manual' });
    await expectTops(page, { html: 900 });
  });

  test('hands restoration back to the browser on dispose', async () => {
    const page = await open('/a');
    expect(await page.evaluate('history.scrollRestoration')).toBe('manual');
    expect(await page.evaluate('router.dispose(), history.scrollRestoration')).toBe('auto');
  });
});
