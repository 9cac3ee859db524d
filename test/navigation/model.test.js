// Random interleavings of navigations, moves in the history, slow guards and resolvers, and dispose(), beside a model
// that knows only the rules: the last request wins, and a request that does not win changes nothing.

import { createRouter, memoryHistory, parseUrl } from 'espalier';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { pageOf } from '../support/outlets.js';
import { check } from '../support/properties.js';
import { eventsOf, page, settle } from '../support/router.js';

/** The first segment says what a URL waits for. Each is shown by the component of the same name. */
const WAITS = {
  plain: [],
  guarded: ['guard'],
  resolved: ['resolver'],
  both: ['guard', 'resolver'],
  caught: ['resolver'],
};
const kindOf = (url) => url.split('/')[1];

const step = fc.oneof(
  {
    weight: 8,
    arbitrary: fc.record({
      type: fc.constant('navigate'),
      kind: fc.constantFrom(...Object.keys(WAITS), 'nowhere'),
      replaceUrl: fc.constantFrom(false, false, true),
    }),
  },
  { weight: 5, arbitrary: fc.record({ type: fc.constant('go'), distance: fc.constantFrom(-1, -1, -2, 1, 2) }) },
  {
    weight: 14,
    arbitrary: fc.record({
      type: fc.constant('answer'),
      answer: fc.constantFrom('allow', 'allow', 'allow', 'refuse', 'throw', 'redirect'),
      isLate: fc.constantFrom(false, false, false, true),
    }),
  },
  { weight: 1, arbitrary: fc.record({ type: fc.constantFrom('abort', 'abort', 'dispose') }) },
);

class Model {
  entries = ['/plain/0'];
  /** Where the history stands, and the entry that the views show. They differ while a move awaits its guards. */
  position = 0;
  shownPosition = 0;
  showsError = false;
  isDisposed = false;
  request = null;

  get url() {
    return this.entries[this.shownPosition];
  }

  start(url, { replaces, isMove = false, outcome = {} }) {
    if (this.request) this.request.outcome.value = false;
    this.request = { url, replaces, outcome, waits: [...(WAITS[kindOf(url)] ?? [])] };
    if (this.isDisposed) this.end(false);
    else if (isMove && this.position === this.shownPosition && !this.showsError) this.end(false);
    else if (kindOf(url) === 'nowhere') this.end('rejected');
    else if (!this.request.waits.length) this.commit(true);
    return outcome;
  }

  answer(answer) {
    const { url, waits, replaces, outcome } = this.request;
    const wait = waits.shift();
    if (answer === 'throw') return kindOf(url) === 'caught' ? this.commit('rejected') : this.end('rejected');
    if (wait === 'guard' && answer === 'refuse') return this.end(false);
    if (wait === 'guard' && answer === 'redirect')
      return this.start(`/plain/from-${url.split('/')[2]}`, { replaces, outcome });
    if (!waits.length) this.commit(true);
  }

  commit(value) {
    const { url, replaces } = this.request;
    if (replaces) this.entries[this.position] = url;
    else this.entries = [...this.entries.slice(0, ++this.position), url];
    this.shownPosition = this.position;
    this.showsError = value === 'rejected';
    this.end(value);
  }

  end(value) {
    if (!this.isDisposed) this.position = this.shownPosition;
    if (this.request) this.request.outcome.value = value;
    this.request = null;
  }
}

function createSubject() {
  const questions = [];
  const ask = (route, _state, { signal }) =>
    new Promise((resolve, reject) => questions.push({ id: route.params.id, signal, resolve, reject }));
  const routes = Object.entries(WAITS).map(([kind, waits]) =>
    page(`${kind}/:id`, kind, {
      canActivate: waits.includes('guard') ? [ask] : [],
      resolve: waits.includes('resolver') ? { id: (...args) => ask(...args).then(() => args[0].params.id) } : {},
      errorComponent: kind === 'caught' ? 'error' : undefined,
    }),
  );
  return { router: createRouter({ routes, history: memoryHistory('/plain/0') }), questions };
}

function reply({ id, resolve, reject }, answer) {
  if (answer === 'throw') reject(new Error('failed'));
  else resolve(answer === 'redirect' ? parseUrl(`/plain/from-${id}`) : answer === 'allow');
}

async function play(steps, seen) {
  const model = new Model();
  const { router, questions } = createSubject();
  const { history } = router;
  const events = eventsOf(router);
  const outcomes = [];
  await router.start();

  for (const [index, { type, kind, replaceUrl, distance, answer, isLate }] of steps.entries()) {
    if (type === 'navigate') {
      const url = `/${kind}/${index + 1}`;
      const actual = {};
      router.navigateByUrl(url, { replaceUrl }).then(
        (value) => (actual.value = value),
        () => (actual.value = 'rejected'),
      );
      outcomes.push([actual, model.start(url, { replaces: replaceUrl })]);
    } else if (type === 'go' && model.entries[model.position + distance] && !model.isDisposed) {
      history.go(distance);
      model.position += distance;
      model.start(model.entries[model.position], { replaces: true, isMove: true });
      seen.moves++;
    } else if (type === 'answer') {
      const position = questions.findIndex(({ signal }) => signal.aborted === isLate);
      if (position < 0) continue;
      reply(questions.splice(position, 1)[0], answer);
      if (!isLate) model.answer(answer);
      seen[isLate ? 'lateAnswers' : 'answers']++;
    } else if (type === 'abort' || type === 'dispose') {
      if (type === 'abort') router.currentNavigation.value?.abort();
      else router.dispose();
      model.end(false);
      model.isDisposed ||= type === 'dispose';
    }
    await settle();

    expect(router.url).toBe(model.url);
    expect([history.entry.index, history.entry.url]).toEqual([model.position, model.entries[model.position]]);
    expect(pageOf(router)).toBe(model.isDisposed ? '' : model.showsError ? 'error' : kindOf(model.url));
    expect(router.currentNavigation.value?.url).toBe(model.request?.url);
    expect(questions.filter(({ signal }) => !signal.aborted)).toHaveLength(model.request ? 1 : 0);
    const { data, params } = router.state.root.firstChild;
    expect(data.id ?? params.id).toBe(params.id);
    for (const [actual, expected] of outcomes) expect(actual.value).toBe(expected.value);
  }

  router.dispose();
  const idsOf = (pattern) => events.filter(({ type }) => pattern.test(type)).map(({ id }) => id);
  expect(idsOf(/^Navigation(End|Cancel|Error)/)).toEqual(idsOf(/^NavigationStart/));
  history.go(-history.entry.index);
  for (const url of model.entries) {
    expect(history.entry.url).toBe(url);
    history.forward();
  }
  expect(history.entry.index).toBe(model.entries.length - 1);
}

test('the URL, the history and the views follow the model, whatever the timing', async ({ onTestFinished }) => {
  // A failed Back has no caller, so it is logged.
  const { error } = console;
  console.error = () => {};
  onTestFinished(() => (console.error = error));

  const seen = { moves: 0, answers: 0, lateAnswers: 0 };
  await check(
    fc.asyncProperty(fc.array(step, { maxLength: 50, size: 'max' }), (steps) => play(steps, seen)),
    1000,
  );
  for (const count of Object.values(seen)) expect(count).toBeGreaterThan(300);
});
