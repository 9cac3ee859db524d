// Random moves of a user, of other scripts and of a frame, played against the window's history. The model knows only
// the rules: a guard is asked once, the user ends on the page that shows, and a refusal never leaves the app.

import { browserHistory, createRouter } from 'espalier';
import fc from 'fast-check';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { fakeWindow } from '../support/fake-window.js';
import { check } from '../support/properties.js';

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void (vi.useRealTimers(), vi.unstubAllGlobals()));

const isAllowed = fc.boolean();
const kind = (weight, type, fields) => ({ weight, arbitrary: fc.record({ type: fc.constant(type), ...fields }) });
const ownSteps = [
  kind(5, 'navigate', {
    isAllowed: fc.constantFrom(true, true, false),
    replaceUrl: fc.constantFrom(false, false, true),
  }),
  kind(7, 'go', { isAllowed, distance: fc.constantFrom(-1, -1, -2, -3, 1, 2) }),
  kind(1, 'reload'),
];
const foreignSteps = [
  kind(4, 'write', {
    method: fc.constantFrom('pushState', 'replaceState'),
    state: fc.constantFrom(null, {}, 'text', 'copy'),
    changesUrl: fc.boolean(),
  }),
  kind(1, 'frame'),
  kind(1, 'fragment', { isAllowed }),
];

const pathOf = (url) => url.split(/[?#]/)[0];
const pathsIn = (stack) => stack.replace('*', '').split(' ').map(pathOf);

async function play(steps, { hasNavigationApi, keepsEntries, urlUpdateStrategy }, seen) {
  const tab = fakeWindow('/0', { hasNavigationApi });
  const guard = { allows: true, asked: 0 };
  const canActivate = [() => (guard.asked++, guard.allows)];
  const routes = [{ path: ':id', component: 'Page', canActivate, runGuardsAndResolvers: 'always' }];
  async function boot() {
    guard.allows = true;
    const booted = createRouter({ routes, history: browserHistory(), urlUpdateStrategy });
    await booted.start();
    return booted;
  }
  let router = await boot();

  for (const [index, step] of steps.entries()) {
    const [shown, address, stack] = [router.url, tab.address(), tab.stack()];
    Object.assign(guard, { allows: step.isAllowed, asked: 0 });
    let wanted;
    if (step.type === 'navigate')
      void router.navigateByUrl((wanted = `/${index + 1}`), { replaceUrl: step.replaceUrl });
    else if (step.type === 'go' && (wanted = tab.addressAt(step.distance))) history.go(step.distance);
    else if (step.type === 'fragment') tab.followFragment((wanted = `${address.split('#')[0]}#${index}`));
    else if (step.type === 'frame') tab.navigateFrame();
    else if (step.type === 'reload') router = (router.dispose(), await boot());
    else if (step.type === 'write') {
      const state = step.state === 'copy' ? history.state : step.state;
      history[step.method](state, '', step.changesUrl ? `?foreign=${index}` : undefined);
    }
    await vi.runAllTimersAsync();

    expect(tab.hasLeftApp).toBe(false);
    expect(pathOf(tab.address())).toBe(pathOf(router.url));
    expect(router.history.entry.url).toBe(tab.address());
    if (!wanted || wanted === shown) continue;
    expect([guard.asked, router.url]).toEqual([1, step.isAllowed ? wanted : shown]);
    if (step.isAllowed) expect(tab.address()).toBe(wanted);
    else if (step.type === 'go') {
      seen.refusedMoves++;
      if (keepsEntries) expect(pathsIn(tab.stack())).toEqual(pathsIn(stack));
    } else if (step.type === 'navigate' && urlUpdateStrategy === 'deferred') expect(tab.stack()).toBe(stack);
  }
  router.dispose();
}

test.for([
  ['the Navigation API and other scripts', { hasNavigationApi: true, keepsEntries: true }, foreignSteps],
  ['other scripts, and no Navigation API', {}, foreignSteps],
  ['neither', { keepsEntries: true }, []],
])('with %s, the address follows the views', async ([, setting, moreSteps]) => {
  const seen = { refusedMoves: 0 };
  await check(
    fc.asyncProperty(
      fc.array(fc.oneof(...ownSteps, ...moreSteps), { maxLength: 30, size: 'max' }),
      fc.constantFrom('deferred', 'eager'),
      (steps, urlUpdateStrategy) => play(steps, { ...setting, urlUpdateStrategy }, seen),
    ),
    300,
  );
  expect(seen.refusedMoves).toBeGreaterThan(100);
});
