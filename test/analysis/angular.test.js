// The Angular dialect beside @angular/router itself, on random tables.

import { expect, test } from 'vitest';
import { angular } from '../angular-parity/harness/angular.js';
import { randomTable } from '../angular-parity/harness/random-table.js';
import { sampleUrl } from '../angular-parity/harness/random-url.js';
import { randomOf } from '../angular-parity/harness/random.js';
import { runsOf } from '../support/properties.js';
import { analyze, ANGULAR } from './support.js';

const TABLES = runsOf(300);
const NEVER_MATCHES = ['shadowed', 'after-wildcard', 'under-full-parent'];

/** Only what is known without running code. */
function plain(specs, hasOutlets) {
  return specs
    .filter(({ matcher, outlet, redirectTo }) => !matcher && (hasOutlets || (!outlet && !redirectTo?.includes('('))))
    .map(({ id, path, outlet, pathMatch, redirectTo, view, children }) => ({
      id,
      path,
      ...(outlet && { outlet }),
      ...(pathMatch && { pathMatch }),
      ...(redirectTo !== undefined && { redirectTo }),
      ...(view && { component: angular.component }),
      ...(children && { children: plain(children, hasOutlets) }),
    }));
}

async function winnersInAngular(app, url) {
  const hasArrived = await app.router.navigateByUrl(url, { onSameUrlNavigation: 'reload' }).catch(() => false);
  const below = (route) => route.children.flatMap((child) => [child.routeConfig.id, ...below(child)]);
  return hasArrived ? below(app.root()).sort() : [];
}

test('the same routes win, and none that is said never to match', async () => {
  const seen = { matches: 0, dead: 0, urls: 0, differing: 0 };
  for (let seed = 1; seed <= TABLES; seed++) {
    const random = randomOf(seed);
    const hasOutlets = seed % 2;
    const table = plain(randomTable(random), hasOutlets);
    const analysis = analyze(table, ANGULAR);
    const idOf = ({ route }) => analysis.entryOf(route.id).id;
    const dead = analysis
      .lint()
      .filter(({ rule }) => NEVER_MATCHES.includes(rule))
      .map(idOf);
    const isPlain = !hasOutlets && !analysis.lint().some(({ rule }) => rule.includes('redirect'));
    seen.dead += dead.length;

    const app = await angular.open(table, '/', {});
    for (const url of random.some(8, 8, () => sampleUrl(random, table))) {
      const winners = await winnersInAngular(app, url);
      const context = `${url} in ${JSON.stringify(table)}`;
      const explained = analysis.explain(url, { isFromCode: true }).winners.map(idOf).sort();
      seen.urls++;
      seen.differing += Number(String(explained) !== String(winners));
      // docs/command-line.md names the rare cases, with named outlets or dead redirects, that differ.
      if (isPlain) expect(explained, context).toEqual(winners);
      expect(
        dead.filter((id) => winners.includes(id)),
        context,
      ).toEqual([]);
      seen.matches += Math.sign(winners.length);
    }
    app.close();
  }
  expect(seen.differing / seen.urls).toBeLessThan(0.006);
  expect(seen.matches).toBeGreaterThan(TABLES);
  expect(seen.dead).toBeGreaterThan(TABLES / 10);
});
