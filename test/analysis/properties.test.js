import fc from 'fast-check';
import { expect, test } from 'vitest';
import { levelCache } from '../../src/match/level.js';
import { matchUrl } from '../../src/match/match-url.js';
import { flatten } from '../../src/match/walk.js';
import { parseUrl } from '../../src/url/parse.js';
import { check } from '../support/properties.js';
import { analyze, NOTES, page, parent, redirect, unknown } from './support.js';

const NEVER_MATCHES = ['shadowed', 'after-wildcard', 'under-full-parent'];
const PATHS = ['', '', 'a', 'a', 'b', 'a/b', ':p', 'a/:p', ':p?', 'a/:p*', ':p+', ':n(\\d+)', 'x{:p}', '**', 'a/**'];
const VALUES = ['a', 'b', '7', 'x1', 'z'];

const rarely = (...values) => fc.constantFrom(...values, ...Array(5 * values.length).fill(undefined));
const { table: tables } = fc.letrec((tie) => ({
  table: fc.array(tie('route'), { minLength: 1, maxLength: 4 }),
  route: fc
    .tuple(
      fc.record({
        path: fc.constantFrom(...PATHS),
        pathMatch: fc.constantFrom('prefix', 'prefix', 'prefix', 'full'),
        outlet: rarely('side'),
        hidden: rarely('path', 'children', 'redirectTo', 'route', 'condition'),
      }),
      fc.oneof(
        { maxDepth: 2 },
        { weight: 3, arbitrary: fc.record({ component: fc.constant('View'), canMatch: rarely([() => true]) }) },
        { weight: 1, arbitrary: fc.record({ redirectTo: fc.constantFrom('', 'a', 'b', 'a/b', '/', '/a', '/b') }) },
        { weight: 2, arbitrary: fc.record({ children: tie('table'), canMatch: rarely([() => true]) }) },
      ),
    )
    .map(([common, content]) => ({ ...common, ...content })),
}));

/** The table as a reader of source would give it. `real` gets the real route of each listed one. */
function obscure(table, real) {
  return table.map((route) => {
    real.push(route);
    const { hidden, children, ...plain } = route;
    if (hidden === 'route') return unknown();
    if (children) plain.children = hidden === 'children' ? unknown() : obscure(children, real);
    if (hidden === 'path' || (hidden === 'redirectTo' && hidden in plain)) plain[hidden] = unknown();
    return { ...plain, [NOTES]: { conditional: hidden === 'condition' } };
  });
}

/** URLs that fit the table's own paths and outlets, with values that often equal a sibling's text. */
function urlsOf(table, random) {
  const pick = (items) => items[random.next().value % items.length];
  const fill = (part) => {
    if (part === '**' || /[*+?]$/.test(part)) return Array.from({ length: pick([0, 1, 1, 2, 4]) }, () => pick(VALUES));
    return part.includes(':') ? pick(VALUES) : part;
  };
  function branch(route) {
    const own = route.path.split('/').flatMap(fill).filter(Boolean).join('/');
    const below = route.children ? level(route.children) : { primary: route.redirectTo && pick(['', 'a', 'b']) };
    if (!own) return route.outlet ? { side: below.primary || below.side } : below;
    const { primary, side } = below;
    const rest = side ? `(${primary ? `${primary}//` : ''}side:${side})` : primary;
    return { [route.outlet ?? 'primary']: rest ? `${own}/${rest}` : own };
  }
  const level = (routes) =>
    Object.assign({}, ...Array.from({ length: pick([0, 1, 1, 1, 2, 2]) }, () => branch(pick(routes))));
  return Array.from({ length: 60 }, () => {
    const { primary = '', side } = level(table);
    return `/${primary}${side ? `(side:${side})` : ''}`;
  });
}

/** The real matcher on the real table: its result, and the redirects that were part of it. */
function run(table, url, refuses) {
  const levelOf = levelCache();
  const redirects = [];
  let leftAnOutlet = false;
  const host = {
    levelOf,
    canMatch: (match) => !refuses(match.routeConfig),
    redirectTo({ routeConfig }) {
      if (routeConfig.redirectTo.startsWith('/') && !url.includes('(')) redirects.push(routeConfig);
      return routeConfig.redirectTo;
    },
    watch: (_, rest) => ({
      admits: ({ routeConfig }) => routeConfig.hidden !== 'condition' || !refuses(routeConfig),
      won({ routeConfig }) {
        leftAnOutlet ||= rest.isLost || (routeConfig.path === '**' && 'side' in rest.outlets);
        if (routeConfig.redirectTo !== undefined && !url.includes('(')) redirects.push(routeConfig);
      },
    }),
  };
  try {
    const matched = matchUrl(table, parseUrl(url), host);
    const routes = matched ? flatten(matched.root).slice(1) : [];
    return { matched, leftAnOutlet, routes: routes.map((match) => match.routeConfig), redirects };
  } catch (error) {
    return { error, routes: [], redirects };
  }
}

const randoms = fc.infiniteStream(fc.noBias(fc.nat(59)));
const below = (route) => [route, ...(route.children ?? []).flatMap(below)];

test('the matcher never reaches a route that is reported as unreachable', () => {
  let reported = 0;
  check(
    fc.property(tables, randoms, (table, random) => {
      const real = [];
      const findings = analyze(obscure(table, real)).lint();
      const dead = findings
        .filter(({ rule }) => NEVER_MATCHES.includes(rule))
        .flatMap(({ route }) => below(real[route.id]));
      reported += dead.length;
      for (const url of dead.length ? urlsOf(table, random) : []) {
        const refusing = real.filter(() => random.next().value % 2);
        const { routes, redirects, leftAnOutlet } = run(table, url, (route) => refusing.includes(route));
        // A ** that swallows a misplaced outlet does not make a route useful.
        const reached = leftAnOutlet ? [] : [...routes, ...redirects].filter((route) => dead.includes(route));
        expect(reached, url).toEqual([]);
      }
    }),
    2500,
  );
  expect(reported).toBeGreaterThan(500);
});

test('explain and judgeLink agree with the matcher, wherever they claim to be sure', () => {
  check(
    fc.property(tables, randoms, (table, random) => {
      const real = [];
      const analysis = analyze(obscure(table, real));
      for (const url of urlsOf(table, random).slice(0, 12)) {
        const refusing = real.filter(() => random.next().value % 2);
        const { matched, routes } = run(table, url, (route) => refusing.includes(route));
        if (analysis.judgeLink(url).verdict === 'nothing') expect(matched, url).toBeUndefined();

        const { doubts, winners, finalUrl } = analysis.explain(url);
        // An unknown route may also be the default page of an outlet that the URL does not name.
        if (doubts.length || analysis.routes.some((row) => 'routes' in row.unknown || 'path' in row.unknown)) continue;
        expect(
          winners.map(({ route }) => real[route.id]),
          url,
        ).toEqual(routes);
        expect(finalUrl, url).toBe(matched ? String(matched.url) : null);
      }
    }),
    600,
  );
});

const PLANTS = {
  shadowed: (fault) => [page('planted/:id'), Object.assign(fault, page('planted/new'))],
  'after-wildcard': (fault) => [parent('planted', [page('**'), Object.assign(fault, page('late'))])],
  'under-full-parent': (fault) => [parent('planted', [Object.assign(fault, page('x'))], { pathMatch: 'full' })],
  'redirect-loop': (fault) => [Object.assign(fault, redirect('one', 'two')), redirect('two', 'one')],
  'dead-redirect': (fault) => [parent('planted', [Object.assign(fault, redirect('x', 'nope'))])],
  'hidden-param': (fault) => [parent('planted/:key', [Object.assign(fault, page(':key'))])],
  'invalid-route': (fault) => [Object.assign(fault, redirect('planted', 'x', { component: 'View' }))],
};

/** A table with no fault: every path is its own. */
const soundTables = fc.letrec((tie) => ({
  table: fc
    .array(fc.option(tie('table'), { maxDepth: 3, freq: 2 }), { maxLength: 4 })
    .map((tablesBelow) => tablesBelow.map((children, i) => (children ? parent(`p${i}`, children) : page(`p${i}/:id`)))),
})).table;

test('a fault planted anywhere in a sound table is the one finding', () => {
  check(
    fc.property(soundTables, fc.constantFrom(...Object.keys(PLANTS)), fc.nat(), fc.nat(), (table, rule, where, at) => {
      expect(analyze(table).lint()).toEqual([]);
      const levels = [table, ...table.flatMap(below).flatMap((route) => (route.children ? [route.children] : []))];
      const level = levels[where % levels.length];
      level.splice(at % (level.length + 1), 0, ...PLANTS[rule]({ [NOTES]: { file: 'planted', line: 1 } }));
      expect(analyze(table).lint()).toMatchObject([{ rule, file: 'planted' }]);
    }),
    500,
  );
});
