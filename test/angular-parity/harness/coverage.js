// What the steps that agreed have exercised, so that the comparison cannot go hollow.

import { RERUN_MODES } from './random-table.js';

const specsOf = (routes) => routes.flatMap((spec) => [spec, ...specsOf(spec.children ?? [])]);

const logs =
  (pattern) =>
  ({ log }) =>
    log.some((line) => pattern.test(line));
const shows =
  (isIt) =>
  ({ shown }) =>
    shown.some(isIt);
const tries =
  (isIt) =>
  ({ tried, isShown }) =>
    isShown && tried.some(isIt);
const option =
  (name, value) =>
  ({ options, isShown }) =>
    isShown && options[name] === value;
const extra =
  (name, value) =>
  ({ step, isShown }) =>
    isShown && step.extras?.[name] === value;

/** Each feature has the least number of steps that must show it. */
const NAVIGATIONS = {
  navigation: [10_000, () => true],
  shown: [8000, ({ isShown }) => isShown],
  'named outlet': [2000, shows(({ outlet }) => outlet)],
  'named outlet three levels down': [200, shows(({ outlet, depth }) => outlet && depth > 2)],
  'empty path': [1000, shows(({ path }) => path === '')],
  'named empty path': [300, shows(({ path, outlet }) => path === '' && outlet)],
  'componentless route': [1000, shows(({ view }) => !view)],
  '**': [200, shows(({ path }) => path === '**')],
  'a/**': [100, shows(({ path }) => path?.endsWith('/**'))],
  'a/**/b': [100, shows(({ path }) => path?.includes('/**/'))],
  matcher: [300, shows(({ matcher }) => matcher)],
  'matrix params': [1000, logs(/^NavigationEnd .*;/)],
  encoding: [1000, logs(/^NavigationEnd .*%/)],
  'relative redirect': [200, tries(({ redirectTo }) => /^[^/]/.test(redirectTo ?? ''))],
  'absolute redirect': [200, tries(({ redirectTo }) => redirectTo?.startsWith('/'))],
  'redirect function': [100, logs(/^redirectTo/)],
  'guard redirect': [100, logs(/^NavigationCancel .* Redirect/)],
  refusal: [50, logs(/GuardRejected/)],
  canMatch: [1000, logs(/^canMatch/)],
  canActivate: [1000, logs(/^canActivate /)],
  canActivateChild: [300, logs(/^canActivateChild/)],
  'canDeactivate with a view': [1000, logs(/^canDeactivate \S+ view:\d/)],
  resolver: [1000, logs(/^resolve/)],
  title: [1000, shows(({ title }) => title)],
  'lazy table': [300, logs(/^loadChildren/)],
  'lazy component': [500, shows(({ view }) => view && view !== 'eager')],
  relativeTo: [1000, ({ step, isShown }) => isShown && step.from],
  Back: [300, logs(/popstate/)],
  'same URL skipped': [200, logs(/^NavigationSkipped/)],
  'same URL reloaded': [1000, option('onSameUrlNavigation', 'reload')],
  eager: [1000, option('urlUpdateStrategy', 'eager')],
  'inherit always': [3000, option('paramsInheritanceStrategy', 'always')],
  'inherit emptyOnly': [3000, option('paramsInheritanceStrategy', 'emptyOnly')],
  'query merged': [100, extra('queryParamsHandling', 'merge')],
  'query preserved': [50, extra('queryParamsHandling', 'preserve')],
  replaceUrl: [300, extra('replaceUrl', true)],
  skipLocationChange: [150, extra('skipLocationChange', true)],
  ...Object.fromEntries(RERUN_MODES.map((mode) => [`rerun ${mode}`, [300, shows(({ rerun }) => rerun === mode)]])),
};

const LINKS = {
  href: [5000, ({ href }) => href !== 'error'],
  'href with outlets': [1000, ({ href }) => href.includes('(')],
  'link active by some options only': [1000, ({ active = '' }) => active.includes('0') && active.includes('1')],
};

export const FLOORS = Object.fromEntries(
  Object.entries({ ...NAVIGATIONS, ...LINKS }).map(([name, [floor]]) => [name, floor]),
);

export function featuresOf({ testCase: { routes, options }, step, theirs, ourNotes: { matched, tried } }) {
  const isShown = theirs.log?.at(-1)?.startsWith('NavigationEnd');
  const specs = specsOf(routes);
  const shown = (isShown ? matched.at(-1).slice(1) : []).map(({ routeConfig, pathFromRoot }) => ({
    ...specs.find(({ id }) => id === routeConfig.id),
    depth: pathFromRoot.length - 1,
  }));
  const seen = { ...theirs, step, options, isShown, shown, tried };
  return Object.entries(step.link ? LINKS : NAVIGATIONS).flatMap(([name, [, isIt]]) => (isIt(seen) ? [name] : []));
}
