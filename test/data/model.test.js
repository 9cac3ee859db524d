// Random interleavings of navigations, preloads, invalidations, answers, failures and time. The model is the server, and
// the rules about what a page may show of it. It knows nothing of how the cache works.

import { rootRouteOf } from 'espalier/binding';
import { cached, invalidate, refreshOf } from 'espalier/data';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { check } from '../support/properties.js';
import { page, settle, snapshotOf } from '../support/router.js';
import { cachingRouter, useClock } from './support.js';

const pass = useClock();

const url = fc
  .tuple(fc.constantFrom('a', 'b'), fc.constantFrom(1, 2), fc.constantFrom('', '?unread=1'), fc.nat(5))
  .map(([team, id, query, roll]) => (roll ? `/${team}/${id}${query}` : '/home'));
const weighted = (weight, fields) => ({ weight, arbitrary: fc.record(fields) });
const step = fc.oneof(
  weighted(5, { type: fc.constant('navigate'), url }),
  weighted(2, { type: fc.constant('preload'), url }),
  weighted(2, { type: fc.constant('invalidate'), tag: fc.constantFrom(undefined, 'team', 'item 1', 'item 2') }),
  weighted(9, {
    type: fc.constant('answer'),
    which: fc.nat(3),
    fails: fc.constantFrom(false, false, false, false, true),
  }),
  weighted(1, { type: fc.constant('wait'), ms: fc.constantFrom(500, 31_000, 2_000_000) }),
);

async function play(steps, { staleTime, resolveStrategy, maxEntries }, seen) {
  /** Each tag counts the saves to it. An answer holds the count at which it was requested. */
  const saves = { team: 0, 'item 1': 0, 'item 2': 0 };
  const open = [];
  function request(tag, fields, signal) {
    const value = { tag, save: saves[tag], ...fields };
    const twin = open.find((other) => !other.signal.aborted && JSON.stringify(other.value) === JSON.stringify(value));
    if (twin && tag === 'team') problems.push(`a second request for ${JSON.stringify(value)}`);
    return new Promise((resolve, reject) => open.push({ value, signal, resolve, reject }));
  }
  const team = cached(({ params }, state, { signal }) => request('team', { name: params.team }, signal), {
    staleTime,
    tags: ['team'],
  });
  const item = cached(
    async ({ params }, state, { signal, parentData }) =>
      request(`item ${params.id}`, { team: (await parentData()).team }, signal),
    { staleTime, tags: ({ params }) => [`item ${params.id}`] },
  );
  const routes = [
    page('home', 'Home'),
    page(':team', 'Team', { resolve: { team }, children: [page(':id', 'Item', { resolve: { item } })] }),
  ];
  const router = await cachingRouter('/home', routes, { resolveStrategy, cache: { maxEntries } });

  // Every change that a view could see is checked, not only the state after each step.
  const problems = [];
  let before = {};
  const shown = () => snapshotOf(router, 'Item');
  rootRouteOf(router).core.viewChanges.listen(() => {
    const { data = {}, params } = shown() ?? {};
    for (const [key, value] of Object.entries(data)) {
      const isNew = JSON.stringify(value) !== JSON.stringify(before[key]);
      if (isNew && value.save !== saves[value.tag]) problems.push(`${key} came on the page after its invalidation`);
    }
    if (
      params &&
      (data.team.name !== params.team || data.item.team?.name !== params.team || data.item.tag !== `item ${params.id}`)
    )
      problems.push(`the data of another URL at ${router.url}`);
    before = data;
  });

  let last;
  let unsettled = 0;
  let failures = 0;
  const follow = (promise) => (unsettled++, promise.finally(() => unsettled--));
  for (const { type, url: to, tag, which, fails, ms } of steps) {
    if (type === 'navigate') last = { to, failures, result: follow(router.navigateByUrl(to).catch(() => 'failed')) };
    else if (type === 'preload') void follow(router.preload(to, { data: true }));
    else if (type === 'wait') pass(ms);
    else if (type === 'invalidate') {
      for (const name of tag ? [tag] : Object.keys(saves)) saves[name]++;
      seen.interrupted += open.filter(({ signal }) => !signal.aborted).length;
      void follow(invalidate(router, tag));
    } else if (open.length) {
      const [{ value, resolve, reject }] = open.splice(which % open.length, 1);
      if (fails) reject(new Error(`failure ${++failures}`));
      else resolve(value);
    }
    await settle();
    seen.refreshing += refreshOf(rootRouteOf(router)).value.isRefreshing;
  }

  // Once the server answers everything, all comes to rest within a few rounds, on the newest data.
  for (let round = 0; open.length && round < 10; round++) {
    for (const { value, resolve } of open.splice(0)) resolve(value);
    await settle();
  }
  const { isRefreshing, error } = refreshOf(rootRouteOf(router)).value;
  expect({ problems, open, unsettled, isRefreshing }).toEqual({
    problems: [],
    open: [],
    unsettled: 0,
    isRefreshing: false,
  });
  if (last && (await last.result) === 'failed') expect(failures).toBeGreaterThan(last.failures);
  else if (last) expect(router.url).toBe(last.to);
  if (shown() && !error) {
    const {
      team: { save },
      item: newest,
    } = shown().data;
    expect([save, newest.team.save, newest.save]).toEqual([saves.team, saves.team, saves[newest.tag]]);
    seen.pages++;
  }
  router.dispose();
}

test('a page shows only the data of its URL, nothing invalidated, and in the end the newest', async () => {
  const seen = { interrupted: 0, refreshing: 0, pages: 0 };
  const settings = fc.record({
    staleTime: fc.constantFrom(0, 1000, Infinity),
    resolveStrategy: fc.constantFrom('parentFirst', 'parallel'),
    maxEntries: fc.constantFrom(1, 3, 200),
  });
  await check(
    fc.asyncProperty(fc.array(step, { maxLength: 50, size: 'max' }), settings, (steps, chosen) =>
      play(steps, chosen, seen),
    ),
    1000,
  );
  for (const count of Object.values(seen)) expect(count).toBeGreaterThan(300);
});
