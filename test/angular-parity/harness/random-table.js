// Random route tables as plain data. build.js turns one into real routes.

import { sampleUrl } from './random-url.js';

export const WORDS = ['a', 'b', 'c', 'd', 'e'];
/** A step has one of these moods, and a guard or resolver misbehaves only in its own. */
export const MOODS = 6;
const PARAMS = [':id', ':p', ':q'];
export const RERUN_MODES = [
  'paramsChange',
  'paramsOrQueryParamsChange',
  'pathParamsChange',
  'pathParamsOrQueryParamsChange',
  'always',
  'fragmentChange',
];

export function randomTable(random) {
  const { chance, pick, some, between } = random;
  const hookRate = pick([0, 0.15, 0.35]);
  const outletRate = pick([0, 0.2, 0.4]);
  const redirectRate = pick([0, 0.1, 0.25]);
  /** Destinations are chosen once the whole table is there. */
  const pending = [];
  let lastId = 0;

  function path() {
    if (chance(0.22)) return '';
    if (chance(0.08)) return pick(['**', '**', `${pick(WORDS)}/**`, `${pick(WORDS)}/**/${pick(WORDS)}`]);
    const first = between(0, 2);
    return some(1, pick([1, 1, 2, 3]), (_, at) => (chance(0.25) ? PARAMS[(first + at) % 3] : pick(WORDS))).join('/');
  }

  function hook(verdicts) {
    const made = {};
    if (chance(0.3)) made.via = pick(['promise', 'observable']);
    if (chance(0.6)) return made;
    Object.assign(made, { mood: between(1, MOODS), says: pick(verdicts) });
    if (made.says === 'redirect' || made.says === 'command') pending.push(() => (made.to = sampleUrl(random, table)));
    if (made.says === 'command') made.extras = pick([{}, { replaceUrl: true }, { skipLocationChange: true }]);
    return made;
  }

  const guards = () => some(1, 2, () => hook(['no', 'no', 'redirect', 'redirect', 'command', 'throw']));
  const resolver = () => hook(['command', 'throw', 'nothing']);

  function destination(route, siblings) {
    const params = route.matcher ? [':g'] : route.path.split('/').filter((part) => part.startsWith(':'));
    const isAbsolute = chance(0.4);
    const own = siblings.filter((other) => other.outlet === route.outlet && other !== route);
    const pieces = (pick(isAbsolute ? table : own)?.path ?? pick(WORDS)).split('/');
    const filled = pieces.map((piece) => (/^[:*]/.test(piece) ? pick([...params, ...params, '7']) : piece)).join('/');
    const tail = chance(0.15) ? pick(['?k=1', '?j=:k', '#r', ';m=9']) : '';
    if (!isAbsolute) return filled && filled + tail;
    return chance(0.5) ? sampleUrl(random, table) : `/${filled && filled + tail}`;
  }

  function addRedirect(route, siblings) {
    if (route.path === '') route.pathMatch = chance(0.9) ? 'full' : 'prefix';
    route.redirectTo = '';
    if (chance(0.3)) route.redirectVia = pick(['function', 'promise', 'observable', 'tree']);
    // Angular refuses a table with an empty redirect in a named outlet.
    pending.push(() => (route.redirectTo = destination(route, siblings) || (route.outlet ? pick(WORDS) : '')));
  }

  function addContent(route, depth) {
    if (depth < 3 && chance(route.path === '' ? 0.6 : route.path?.includes('*') ? 0.15 : 0.4)) {
      route.children = level(depth + 1);
      if (chance(0.25)) route.lazy = pick(['function', 'promise', 'observable', 'module']);
    }
    if (!route.children || chance(0.6)) route.view = chance(0.85) ? 'eager' : pick(['function', 'promise', 'module']);
    if (chance(0.3)) route.data = { [pick(['u', 'v', 'w'])]: route.id };
    if (chance(0.2)) route.title = chance(0.6) ? `T${route.id}` : resolver();
    if (chance(hookRate)) route.resolve = Object.fromEntries(some(1, 2, () => [pick(['u', 'v', 'w']), resolver()]));
    for (const kind of ['canMatch', 'canActivate', 'canActivateChild', 'canDeactivate']) {
      if (chance(hookRate)) route[kind] = guards();
    }
    if (chance(0.3)) route.rerun = pick(RERUN_MODES);
  }

  function level(depth) {
    const routes = some(depth ? 1 : 3, depth ? 4 : 6, () => ({ id: ++lastId }));
    for (const route of routes) {
      if (chance(0.05)) route.matcher = pick(WORDS);
      else route.path = path();
      if (chance(outletRate)) route.outlet = pick(['x', 'x', 'y']);
      if (chance(route.path === '' ? 0.25 : 0.08)) route.pathMatch = 'full';
      if (chance(redirectRate)) addRedirect(route, routes);
      else addContent(route, depth);
    }
    // Most apps put the catch-all last.
    return chance(0.8) ? routes.sort((a, b) => (a.path === '**') - (b.path === '**')) : routes;
  }

  const table = level(0);
  for (const choose of pending) choose();
  return table;
}
