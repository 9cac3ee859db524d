// A case is plain data: `{ options, routes, steps }`. Its first step is the first load. A step is one of:
//
//   { url, extras, mood }              navigateByUrl
//   { commands, from, extras, mood }   navigate; `from` is the id of the route that it is relative to
//   { go, mood }                       Back or Forward
//   { link, from, extras }             the href of these commands, and isActive with every set of options

import { randomOf } from './random.js';
import { MOODS, randomTable, WORDS } from './random-table.js';
import { commandsOf, pathOf, randomMatrix, randomParams, randomTail, randomValue, walkLevel } from './random-url.js';

export function randomCase(seed) {
  const random = randomOf(seed);
  const { chance, pick, between, some } = random;
  const routes = randomTable(random);
  /** The last whole URL, and the routes that it was made from: probably those now shown. */
  let last;

  function freshWalk() {
    const visited = [];
    last = { walk: walkLevel(random, routes, visited), visited };
    return last.walk;
  }

  /** The last URL with one segment changed, so that routes stay while their params change. */
  function variedWalk() {
    const walk = structuredClone(last.walk);
    const all = ({ segments, outlets }) => [...segments, ...Object.values(outlets).flatMap(all)];
    const segment = pick(all(walk)) ?? {};
    if (chance(0.3)) return walk;
    if (WORDS.includes(segment.path) || chance(0.3)) segment.matrix = randomMatrix(random);
    else segment.path = randomValue(random);
    return walk;
  }

  const url = () => pathOf(last && chance(0.35) ? variedWalk() : freshWalk()) + randomTail(random);

  function prefixed(prefix, commands) {
    const [first, ...rest] = commands;
    if (/^\w+$/.test(first ?? '') && chance(0.7)) return [prefix + first, ...rest];
    return prefix ? [prefix, ...commands] : commands;
  }

  function wildCommands() {
    const outlets = () => ({ [pick(['primary', 'x', 'y'])]: pick([null, null, pick(WORDS), [pick(WORDS), 1], []]) });
    return [
      ...pick([[], [], ['/'], ['.'], ['..'], ['../..'], ['./a'], ['../b/c'], ['']]),
      ...some(0, 2, () => (chance(0.1) ? { segmentPath: randomValue(random) } : pick(WORDS))),
      ...(chance(0.25) ? [{ ...randomMatrix(random), ...(chance(0.2) && { n: pick([3, true, null, [1, 2]]) }) }] : []),
      ...(chance(0.35) ? [{ outlets: { ...outlets(), ...(chance(0.3) && outlets()) } }] : []),
    ];
  }

  function target(wildRate) {
    const { route, siblings, length } = pick(last.visited) ?? {};
    if (chance(wildRate)) return { from: route?.id, commands: wildCommands() };
    if (chance(0.1)) return { from: route?.id, commands: [] };
    if (!route || chance(0.3)) return { commands: prefixed('/', commandsOf(random, variedWalk())) };
    if (chance(0.15)) return { from: route.id, commands: [randomMatrix(random)] };
    if (route.outlet && chance(0.4)) {
      return { from: route.id, above: true, commands: [{ outlets: { [route.outlet]: null } }] };
    }
    if (route.children && chance(0.7)) {
      const commands = commandsOf(random, walkLevel(random, route.children));
      return { from: route.id, commands: prefixed(pick(['', './']), commands) };
    }
    const commands = commandsOf(random, walkLevel(random, siblings));
    if (chance(0.4)) return { from: route.id, above: true, commands };
    return { from: route.id, commands: prefixed('../'.repeat(length), commands) };
  }

  function urlExtras() {
    const extras = {};
    if (chance(0.25)) extras.queryParams = randomParams(random, ['k', 'j', 'a&b']);
    if (chance(0.08)) extras.queryParams = { k: pick([null, undefined, 0, false, ['1'], [2, 1], ['a', null]]) };
    if (chance(0.25)) extras.queryParamsHandling = pick(['merge', 'merge', 'preserve', 'replace', '']);
    if (chance(0.12)) extras.fragment = chance(0.1) ? '' : randomValue(random);
    if (chance(0.1)) extras.preserveFragment = true;
    return extras;
  }

  function behaviour() {
    const extras = {};
    if (chance(0.1)) extras.replaceUrl = true;
    if (chance(0.05)) extras.skipLocationChange = true;
    if (chance(0.1)) extras.state = { note: between(1, 9) };
    if (chance(0.1)) extras.onSameUrlNavigation = pick(['reload', 'reload', 'ignore']);
    return extras;
  }

  function step() {
    const mood = between(1, MOODS);
    if (chance(0.35)) {
      const { commands, ...origin } = target(0.5);
      return { link: commands, ...origin, extras: chance(0.02) ? { queryParams: { k: [] } } : urlExtras() };
    }
    if (chance(0.1)) return { go: pick([-1, -1, -2, 1]), mood };
    if (chance(0.55)) return { url: url(), extras: behaviour(), mood };
    return { ...target(0.08), extras: { ...urlExtras(), ...behaviour() }, mood };
  }

  const options = { paramsInheritanceStrategy: pick(['always', 'emptyOnly']) };
  if (chance(0.25)) options.onSameUrlNavigation = 'reload';
  if (chance(0.25)) options.urlUpdateStrategy = 'eager';
  if (chance(0.1)) options.defaultQueryParamsHandling = pick(['merge', 'preserve']);
  if (chance(0.05)) options.resolveNavigationPromiseOnError = true;
  return { options, routes, steps: [{ url: url(), mood: between(1, MOODS) }, ...some(24, 24, step)] };
}
