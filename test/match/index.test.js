import { createRouter, memoryHistory, parseUrl } from 'espalier';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { levelCache } from '../../src/match/level.js';
import { matchUrl } from '../../src/match/match-url.js';
import { compilePattern } from '../../src/match/pattern.js';
import { check } from '../support/properties.js';
import { flatten } from '../support/router.js';
import { scan } from './ordered-scan.js';

const MODIFIERS = { '': {}, '?': { min: 0 }, '*': { min: 0, max: Infinity }, '+': { max: Infinity } };
const CONSTRAINTS = { '': undefined, '(\\d+)': /^\d+$/, '(a|b)': /^[ab]$/ };

const part = fc.oneof(
  { weight: 6, arbitrary: fc.constantFrom('a', 'b', 'c').map((literal) => ({ literal })) },
  {
    weight: 4,
    arbitrary: fc.record({
      constraint: fc.constantFrom(...Object.keys(CONSTRAINTS)),
      modifier: fc.constantFrom('', ...Object.keys(MODIFIERS)),
    }),
  },
  { weight: 1, arbitrary: fc.constantFrom({ prefix: '@' }, { wildcard: true }) },
);

const tableOf = (depth) =>
  fc.array(
    fc.record({
      parts: fc.array(part, { maxLength: 3 }).filter((parts) => parts.filter((each) => each.wildcard).length < 2),
      full: fc.constantFrom(false, false, false, true),
      isLazy: fc.constantFrom(false, false, true),
      children: depth ? fc.option(tableOf(depth - 1), { freq: 2, nil: undefined }) : fc.constant(undefined),
    }),
    { minLength: 1, maxLength: 5 },
  );

const segmentsOfUrl = fc.array(fc.constantFrom('a', 'a', 'b', 'c', 'A', '1', '22', '@x', '@'), { maxLength: 5 });

/** Gives each route an id, and each param a name. */
function label(table, parentId = '') {
  return table.map((route, index) => {
    const id = `${parentId}r${index}`;
    const parts = route.parts.map((each, position) =>
      each.literal || each.wildcard
        ? each
        : { ...each, ...MODIFIERS[each.modifier], test: CONSTRAINTS[each.constraint], name: `${id}p${position}` },
    );
    return { ...route, id, parts, children: route.children && label(route.children, id) };
  });
}

function textOf({ literal, wildcard, prefix, name, constraint, modifier }) {
  if (wildcard) return '**';
  return literal ?? (prefix ? `${prefix}{:${name}}` : `:${name}${constraint}${modifier}`);
}

function toRoutes(table, options) {
  return table.map(({ id, parts, full, isLazy, children }, index) => {
    const below = children && toRoutes(children, options);
    return {
      path: parts.map(textOf).join('/'),
      pathMatch: full ? 'full' : 'prefix',
      outlet: options.hasOutlets && index % 2 ? 'side' : undefined,
      component: id,
      ...(below && isLazy && options.hasLazyTables ? { loadChildren: async () => below } : { children: below }),
    };
  });
}

test('the matcher agrees with a plain ordered scan', async () => {
  const seen = { matched: 0, unmatched: 0, nested: 0 };
  await check(
    fc.asyncProperty(
      tableOf(2),
      fc.array(segmentsOfUrl, { minLength: 10 }),
      fc.boolean(),
      async (raw, urls, caseSensitive) => {
        const table = label(raw);
        const router = createRouter({
          routes: toRoutes(table, { hasLazyTables: true }),
          history: memoryHistory(),
          caseSensitive,
        });
        for (const segments of urls) {
          const winners = scan(table, segments, (text) => (caseSensitive ? text : text.toLowerCase()));
          let inherited = {};
          const expected = winners?.map(([id, params]) => [id, (inherited = { ...inherited, ...params })]);
          const state = await router.match(`/${segments.join('/')}`);
          const actual = state && flatten(state.root).slice(1);
          expect(actual?.map((route) => [route.component, route.params])).toEqual(expected);
          seen[!winners ? 'unmatched' : winners.length > 1 ? 'nested' : 'matched']++;
        }
      },
    ),
    1500,
  );
  for (const count of Object.values(seen)) expect(count).toBeGreaterThan(1500);
});

test('with named outlets too, the index changes no answer', () => {
  const pathOf = (segments) => segments.join('/') || 'a';
  const url = fc
    .tuple(segmentsOfUrl, segmentsOfUrl, segmentsOfUrl, fc.boolean())
    .map(([top, main, side, isNested]) =>
      isNested ? `/${pathOf(top)}/(${pathOf(main)}//side:${pathOf(side)})` : `/${top.join('/')}(side:${pathOf(side)})`,
    );
  const indexed = levelCache();
  const unindexed = (routes) => {
    const entries = routes.map((route, order) => ({ ...entryOf(route), order }));
    return { defaultOutlets: indexed(routes).defaultOutlets, candidates: () => entries };
  };
  const entryOf = (route) => ({ route, outlet: route.outlet ?? 'primary', pattern: compilePattern(route.path) });
  let withOpenOutlet = 0;

  check(
    fc.property(tableOf(2), fc.array(url, { minLength: 10 }), (raw, urls) => {
      const routes = toRoutes(label(raw), { hasOutlets: true });
      const winnersOf = (text, levelOf) => {
        const matched = matchUrl(routes, parseUrl(text), { levelOf });
        return (
          matched && flatten(matched.root).map((match) => [match.outlet, match.routeConfig?.component, match.rawParams])
        );
      };
      for (const text of urls) {
        const winners = winnersOf(text, indexed);
        expect(winners).toEqual(winnersOf(text, unindexed));
        if (winners?.some(([outlet]) => outlet === 'side')) withOpenOutlet++;
      }
    }),
    1000,
  );
  expect(withOpenOutlet).toBeGreaterThan(500);
});
