import { describe, expect, test } from 'vitest';
import { firstOf } from '../support/release.js';
import { bindings, go, shown, traverse, useApp } from './support.js';

// With no graphics card, an animation costs by the pixel.
const app = useApp({ viewport: { width: 400, height: 300 } });

/** Notes of each transition its types, and the layers that the style sheet below has animated. */
function record() {
  const sheet = new CSSStyleSheet();
  for (const pane of ['primary', 'side', 'modal']) {
    for (const age of ['old', 'new']) {
      sheet.insertRule(`@keyframes ${age}-${pane} { to { opacity: 0.5 } }`);
      sheet.insertRule(`::view-transition-${age}(.espalier-${pane}) { animation: ${age}-${pane} 50ms }`);
    }
  }
  document.adoptedStyleSheets = [sheet];
  window.transitions = [];
  setup.plugins.viewTransitions.onViewTransitionCreated = ({ transition }) => {
    const layers = () => document.getAnimations().map(({ animationName }) => animationName);
    const summary = transition.ready.then(
      () =>
        [
          ...transition.types,
          ...layers()
            .filter((name) => /^(old|new)-/.test(name))
            .sort(),
        ].join(' '),
      () => 'skipped',
    );
    transitions.push(transition.finished.then(() => summary));
  };
}
const played = (page) => page.evaluate(() => Promise.all(transitions.splice(0)));

describe.each(bindings)('view transitions with %s', (binding) => {
  const open = (path, setup) => app(binding, { viewTransitions: {} })(path, { prepare: record, ...setup });

  test('animate only the outlet that changes, and tell the direction', async () => {
    const page = await open('/a');
    for (const [target, expected] of [
      ['/b', 'forward new-primary old-primary'],
      [{ outlets: { side: 'thread/1' } }, 'forward new-side'],
      [{ outlets: { side: 'thread/2' } }, 'forward new-side old-side'],
      [{ outlets: { side: null, modal: 'share' } }, 'forward new-modal old-side'],
    ]) {
      await go(page, target);
      expect(await played(page)).toEqual([expected]);
    }
    await traverse(page, -1);
    expect(await played(page)).toEqual(['back new-side old-modal']);
  });

  test.each([
    ['in a shadow root', '/shadow', '/shadow/inner'],
    ['that is kept', '/a', '/kept'],
    ['that failed', '/a', '/broken'],
  ])('animate a view %s, and leave no trace', async (_, from, to) => {
    const page = await open(from);
    await go(page, to);
    expect(await played(page)).toEqual(['forward new-primary old-primary']);
    await expect.poll(() => page.evaluate('document.adoptedStyleSheets.length')).toBe(1);
    expect(await page.locator('[part], [exportparts], [data-espalier-layer]').count()).toBe(0);
  });

  test('animate the visible parts of a view that has no box of its own', async () => {
    const page = await open('/a');
    await page.addStyleTag({ content: '#a { display: contents } #a > :not(#a-title) { display: none }' });
    await go(page, '/b');
    expect(await played(page)).toEqual(['forward new-primary old-primary']);
  });

  test('yield to a navigation that starts before the commit', async () => {
    const page = await open('/a');
    const outcomes = await page.evaluate(async () => {
      const first = router.navigate('/b');
      while (!transitions.length) await Promise.resolve();
      return Promise.all([first, router.navigate('/item/1')]);
    });
    expect(outcomes).toEqual([false, true]);
    expect(await played(page)).toEqual(['skipped', 'forward new-primary old-primary']);
    expect(await shown(page, '#item').count()).toBe(1);
  });
});

// No transition plays in these, so it cannot matter who draws the views.
describe.each(firstOf(bindings))('no view transitions with %s', (binding) => {
  const open = (path, setup) => app(binding, { viewTransitions: {} })(path, { prepare: record, ...setup });

  test('are not for the first load, a query, a fragment or an outlet left out', async () => {
    const page = await open('/a', { plugins: { viewTransitions: { outlets: ['side'] } } });
    for (const target of ['?q=1', '#a-end', '/b']) await go(page, target);
    expect(await played(page)).toEqual([]);
    await go(page, '/a(side:thread/1)');
    expect(await played(page)).toEqual(['forward new-side']);
  });

  test('honour reduced motion', async () => {
    const page = await open('/a', { context: { reducedMotion: 'reduce' } });
    await go(page, '/b');
    expect([await played(page), await shown(page, '#b').count()]).toEqual([[], 1]);
  });

  test('are harmless where the browser has none', async () => {
    const page = await open('/a', { prepare: () => delete Document.prototype.startViewTransition });
    await go(page, '/b');
    expect(await shown(page, '#b').count()).toBe(1);
  });
});
