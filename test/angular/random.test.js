// Seeded random tables, in the core router and in Angular's with `withPatterns`. SEED and RUNS_FACTOR give other cases.

import '@angular/compiler';
import { NavigationCancel } from '@angular/router';
import { createRouter, memoryHistory, parseUrl } from 'espalier';
import { withPatterns } from 'espalier/angular';
import { expect, test } from 'vitest';
import { randomOf } from '../angular-parity/harness/random.js';
import { pathOf, randomTail } from '../angular-parity/harness/random-url.js';
import { runsOf, SEED } from '../support/properties.js';
import { excuseFor, hasDefaultBelowEmptyPath } from './excuses.js';
import { randomTable, randomWalk } from './random-table.js';
import { component, flatten, major, moduleOf, startApp } from './support.js';

// Longer runs find rare cases that no excuse recognises. docs/how-it-is-tested.md describes them.
const TABLES = runsOf(200, 500);
const URLS_PER_TABLE = 12;

const View = component('View', { template: '' });

function build(specs, run, isCore) {
  return specs.map(({ id, children, lazy, isBare, refuses, ...keys }) => {
    const route = { ...keys, data: { id } };
    if (!isBare && keys.redirectTo === undefined) route.component = View;
    if (keys.redirectTo !== undefined && isCore)
      route.parseParams = () => (run.redirects.push({ ...keys, id, siblings: specs }), {});
    if (refuses) route.canMatch = [async () => refuses !== 'always' && run.step % 2 === 0];
    const below = children && build(children, run, isCore);
    if (lazy) route.loadChildren = async () => (lazy === 'module' && !isCore ? moduleOf(below) : below);
    else if (below) route.children = below;
    return route;
  });
}

function describeRoute({ routeConfig, outlet, url, params, children }) {
  const own = `${routeConfig?.data.id ?? 0} ${outlet}:${url.join('/')} {${Object.entries(params).sort()}}`;
  return `${own} [${children.map(describeRoute).sort()}]`;
}

/** The order of outlets has no meaning. */
function describeUrl(url) {
  const describe = ({ segments, children }) =>
    `${segments.join('/')}(${Object.entries(children)
      .map(([name, group]) => `${name}:${describe(group)}`)
      .sort()})`;
  return describe(parseUrl(url).root) + url.replace(/^[^?#]*/, '');
}

async function outcomeOf(router, url, root) {
  try {
    await router.navigateByUrl(url, { onSameUrlNavigation: 'reload' });
    return { url: describeUrl(router.url), routes: describeRoute(root()) };
  } catch (error) {
    return { error };
  }
}

/** What a step that ends in a page has exercised. */
function featuresOf(root, redirects, events) {
  const routes = flatten(root).slice(1);
  const isOptional = ({ routeConfig }) => /^:[^/]*[?*]$/.test(routeConfig.path);
  const features = {
    page: true,
    redirect: redirects.length > 0,
    'named outlet': routes.some((route) => route.outlet !== 'primary'),
    'outlet through an absent param': routes.some(
      (route) =>
        isOptional(route) &&
        !route.url.length &&
        route.children.some((child) => child.outlet !== 'primary' && child.url.length),
    ),
    'children after an optional param': routes.some(
      (route) => /:\w+[?*]$/.test(route.routeConfig.path) && route.children[0]?.url.length,
    ),
    'lazy table': routes.some((route) => route.routeConfig.loadChildren),
    'matrix param': routes.some((route) => route.params.m),
    'second start': events.some((event) => event instanceof NavigationCancel),
  };
  return Object.keys(features).filter((name) => features[name]);
}

async function play(seed, count) {
  const random = randomOf(seed);
  const table = randomTable(random);
  const options = { paramsInheritanceStrategy: random.pick(['always', 'emptyOnly']) };
  const run = { step: 0, redirects: [] };
  if (major < 22 && hasDefaultBelowEmptyPath(table)) return count('refused');
  const core = createRouter({ routes: build(table, run, true), history: memoryHistory('/'), ...options });
  await core.start().catch(() => {});
  const app = await startApp([], { options, shell: { template: '' } });
  app.router.resetConfig(withPatterns(build(table, run, false)));

  for (; run.step < URLS_PER_TABLE; run.step++) {
    const url = pathOf(randomWalk(random, table)) + randomTail(random);
    app.events.length = run.redirects.length = 0;
    const ours = await outcomeOf(core, url, () => core.state.root);
    const theirs = await outcomeOf(app.router, url, () => app.router.routerState.snapshot.root);
    const { root } = core.state;
    if (ours.url === theirs.url && ours.routes === theirs.routes) {
      count('agree');
      if (!ours.error) featuresOf(root, run.redirects, app.events).forEach(count);
      continue;
    }
    const excuse = excuseFor({ table, url, options, ours, theirs, redirects: run.redirects, root });
    if (excuse) count(excuse);
    else expect.soft(theirs, `seed ${seed}, ${url} in ${JSON.stringify(table)}`).toEqual(ours);
  }
  core.dispose();
  app.close();
}

test('the stock router gives the same routes, params and URL as the core', async () => {
  const counts = {};
  const count = (name) => (counts[name] = (counts[name] ?? 0) + 1);
  for (let seed = SEED; seed < SEED + TABLES; seed++) await play(seed, count);

  const steps = (TABLES - (counts.refused ?? 0)) * URLS_PER_TABLE;
  expect(counts.refused ?? 0).toBeLessThan(TABLES * 0.15);
  expect(counts.agree).toBeGreaterThan(steps * 0.97);
  expect(counts.page).toBeGreaterThan(steps * 0.65);
  for (const feature of [
    'redirect',
    'named outlet',
    'children after an optional param',
    'lazy table',
    'matrix param',
  ]) {
    expect(counts[feature], feature).toBeGreaterThan(steps * 0.02);
  }
  for (const feature of ['outlet through an absent param', 'second start']) {
    expect(counts[feature], feature).toBeGreaterThan(steps * 0.002);
  }
});
