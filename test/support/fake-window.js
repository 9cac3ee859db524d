import { vi } from 'vitest';

/**
 * Stands in for a tab's session history, with or without the Navigation API. Its steps are those of the page and of a
 * frame in it, after one of another document. Moves take a timer, so a test needs fake timers. `limit` is the number of
 * writes in ten seconds; `overLimit` says whether one more is dropped or throws.
 */
export function fakeWindow(path, { hasNavigationApi, limit = Infinity, overLimit = 'throws' } = {}) {
  const events = new EventTarget();
  let slots = 0;
  const newSlot = (href, state = null) => ({ key: `slot ${slots++}`, href, state });
  const otherDocument = newSlot('http://other.test/');
  let steps = [otherDocument, newSlot(`http://app.test${path}`)];
  let at = 1;
  let period = { start: performance.now(), writes: 0 };

  const add = (slot) => void (steps = [...steps.slice(0, ++at), slot]);
  const entries = () => [...new Set(steps.slice(1))];
  const describe = (slot) => ({ key: slot.key, index: entries().indexOf(slot) });

  function write(isPush, state, url = steps[at].href) {
    state = structuredClone(state);
    if (performance.now() - period.start >= 10_000) period = { start: performance.now(), writes: 0 };
    if (++period.writes > limit) {
      if (overLimit === 'throws') throw new DOMException('Too many writes', 'SecurityError');
      return;
    }
    const { href } = new URL(url, steps[at].href);
    if (isPush) add(newSlot(href, state));
    else Object.assign(steps[at], { href, state });
  }

  function traverse(findStep) {
    setTimeout(() => {
      const [from, to] = [steps[at], findStep()];
      if (!steps[to]) return;
      at = to;
      if (steps[at] === otherDocument) tab.hasLeftApp = true;
      else if (steps[at] !== from) events.dispatchEvent(new Event('popstate'));
    });
  }

  const history = {
    get state() {
      return steps[at].state;
    },
    get length() {
      return steps.length;
    },
    pushState: (state, _title, url) => write(true, state, url),
    replaceState: (state, _title, url) => write(false, state, url),
    go: (distance) => traverse(() => at + distance),
  };
  const navigation = {
    get currentEntry() {
      return describe(steps[at]);
    },
    entries: () => entries().map(describe),
    traverseTo(key) {
      traverse(() => steps.findIndex((slot) => slot.key === key));
      return { committed: Promise.resolve(), finished: Promise.resolve() };
    },
  };
  const globals = {
    window: globalThis,
    history,
    navigation: hasNavigationApi ? navigation : undefined,
    location: new Proxy({}, { get: (_, name) => new URL(steps[at].href)[name] }),
    document: new Proxy({ querySelector: () => null }, { get: (own, name) => own[name] ?? steps[at].href }),
    addEventListener: events.addEventListener.bind(events),
    removeEventListener: events.removeEventListener.bind(events),
  };
  for (const [name, value] of Object.entries(globals)) vi.stubGlobal(name, value);

  const addressOf = ({ href }) => href.slice('http://app.test'.length);
  const tab = {
    hasLeftApp: false,
    address: () => addressOf(steps[at]),
    /** The page's entries, with a star on the present one. */
    stack: () =>
      entries()
        .map((slot) => addressOf(slot) + (slot === steps[at] ? '*' : ''))
        .join(' '),
    /** The address that a move would lead to, if that is another entry of the app. */
    addressAt: (distance) =>
      at + distance > 0 && steps[at + distance] && steps[at + distance] !== steps[at]
        ? addressOf(steps[at + distance])
        : undefined,
    navigateFrame: () => add(steps[at]),
    followFragment(fragment) {
      add(newSlot(new URL(fragment, steps[at].href).href));
      events.dispatchEvent(new Event('popstate'));
    },
  };
  return tab;
}
