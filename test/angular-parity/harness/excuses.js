// The only disagreements that pass. Each is a row of docs/from-angular.md and a test in differences.test.js.
// An excuse says when it applies, and which observations it `covers`: all of them where it changes what is matched.

import { idOf } from './describe.js';
import { activeFlags } from './play.js';

const LOOP = 4016;
const OUTLET_TAKEN = [4006, 4013];

const isRedirect = (spec) => spec.redirectTo !== undefined;
const isAbsolute = (spec) => isRedirect(spec) && (spec.redirectTo.startsWith('/') || spec.redirectVia === 'tree');
const isRelative = (spec) => isRedirect(spec) && !isAbsolute(spec);
const levelsOf = (routes) => [routes, ...routes.flatMap(({ children }) => (children ? levelsOf(children) : []))];
const withoutEventUrls = (log) => log.map((line) => line.replace(/^([A-Z]\w+) \/\S*/, '$1'));
const sameLogs = ({ theirs, ours }, adjust) => String(adjust(theirs.log)) === String(adjust(ours.log));

/** The first line in which the logs differ. */
function parting({ theirs, ours }) {
  const index = ours.log.findIndex((line, at) => line !== theirs.log[at]);
  return { theirs: theirs.log[index], ours: ours.log[index] };
}

/** Whether a hook of this kind gave such a verdict. */
const objects = ({ log }, kind, verdict = /./) =>
  log.some((line, index) => line.startsWith('says') && verdict.test(line) && log[index - 1].startsWith(kind));

/** A URL of this step has named outlets, or one that a redirect gave. */
const metOutlets = ({ ours, ourNotes }) =>
  ours.log.some((line) => /^Navigation\w+ [^ ?#]*\(/.test(line)) ||
  ourNotes.tried.some((spec) => spec.redirectTo?.includes('('));

/** Angular found no match, and up to there Espalier did all the same. */
function searchesOn({ step, theirs, ours }) {
  const read = (line = '') => (hasShortList(step) ? line.replace(/ query\[.*/, '') : line);
  return theirs.error === 'no match' && theirs.log.slice(0, -1).every((line, at) => read(line) === read(ours.log[at]));
}

/** Angular matched this route each time that it matched anything. */
const angularShows = ({ theirNotes: { matched } }, { id }) =>
  matched.length > 0 && matched.every((routes) => routes.some((route) => idOf(route) === id));

const hasShortList = ({ extras }) => Array.isArray(extras?.queryParams?.k) && extras.queryParams.k.length < 2;

const linkExcuses = {
  'a link is active if its href is': {
    covers: ['active'],
    applies: ({ step, ours, theirNotes: { app } }) =>
      hasShortList(step) && ours.active === activeFlags(app.router, app.router.parseUrl(ours.href)),
  },
};

const navigationExcuses = {
  'a query reads as it will after a reload': {
    covers: ['tree', 'log', 'result'],
    applies: ({ step }) => hasShortList(step),
  },

  'a redirect loop is cut at another length': {
    covers: ['log'],
    applies: ({ theirNotes, ourNotes }) => theirNotes.error?.code === LOOP && ourNotes.error?.code === 'redirect-loop',
  },

  'a refusal leaves the history as it was': {
    covers: ['history'],
    applies: ({ ours, ourNotes: { historyBefore } }) =>
      !ours.log.at(-1)?.startsWith('NavigationEnd') &&
      ours.history.find((entry) => entry.startsWith('>')) === historyBefore.find((entry) => entry.startsWith('>')),
  },

  'an eager redirect from canMatch keeps the page before it': {
    covers: ['history'],
    applies: ({ testCase, ours }) =>
      testCase.options.urlUpdateStrategy === 'eager' && objects(ours, 'canMatch', /redirect|command/),
  },

  'events keep the URL that a ** route redirected': {
    covers: ['log'],
    applies: (facts) =>
      facts.ourNotes.tried.some((spec) => isRedirect(spec) && spec.path?.includes('**')) &&
      sameLogs(facts, withoutEventUrls),
  },

  'events keep the outlets below a ** route': {
    covers: ['log'],
    applies: (facts) =>
      metOutlets(facts) &&
      levelsOf(facts.testCase.routes)
        .flat()
        .some(({ path }) => path === '**') &&
      sameLogs(facts, withoutEventUrls),
  },

  'the resolvers of sibling outlets run alongside': {
    covers: ['log'],
    applies: (facts) =>
      facts.ourNotes.matched.flat().some((route) => route.children.length > 1) &&
      sameLogs(facts, (log) => log.toSorted()) &&
      sameLogs(facts, (log) => log.filter((line) => !/^(resolve|says)/.test(line))),
  },

  'component code loads alongside resolvers': {
    covers: ['loadedComponents', 'log'],
    applies: (facts) =>
      objects(facts.ours, 'resolve') && sameLogs(facts, (log) => log.filter((line) => !line.startsWith('RouteConfig'))),
  },

  'other resolvers have started when one objects': {
    applies: (facts) =>
      ['theirs', 'ours'].some((side) => parting(facts)[side]?.startsWith('resolve') && objects(facts[side], 'resolve')),
  },

  'a ** redirect that leads nowhere drops no segment': {
    // Had Angular followed the redirect, a route beside it would have taken segments.
    applies: ({ testCase, theirNotes: { matched }, ourNotes: { tried } }) =>
      tried
        .filter((spec) => isRelative(spec) && spec.path?.includes('**'))
        .some((spec) => {
          const level = levelsOf(testCase.routes).find((routes) => routes.includes(spec));
          const ids = level.filter(({ outlet }) => outlet === spec.outlet).map(({ id }) => id);
          return matched.some((routes) => !routes.some((route) => route.url.length && ids.includes(idOf(route))));
        }),
  },

  'a refused first load can be tried again': {
    applies: ({ theirs }) => !theirs.tree.length && theirs.log[0]?.startsWith('NavigationSkipped'),
  },

  'the primary outlet is always the first child': {
    applies: ({ theirNotes }) =>
      theirNotes.matched.flat().some(({ children }) => children.findIndex(({ outlet }) => outlet === 'primary') > 0),
  },

  'canDeactivate runs even if no outlet shows the route': {
    applies: (facts) =>
      /^canDeactivate \S+ view:null/.test(parting(facts).ours) && !facts.theirs.log.includes(parting(facts).ours),
  },

  'a search that finds nothing asks other canMatch guards': {
    covers: ['log'],
    applies: (facts) =>
      facts.theirs.error === 'no match' &&
      metOutlets(facts) &&
      sameLogs(facts, (log) => log.filter((line) => !/^(canMatch|redirectTo|loadChildren|RouteConfig)/.test(line))),
  },

  'two routes in one outlet both show': {
    covers: ['views'],
    applies: ({ ourNotes: { app } }) => {
      const isCrowded = (views) =>
        new Set(views.map(({ outlet }) => outlet)).size < views.length || views.some(({ below }) => isCrowded(below));
      return isCrowded(app.views());
    },
  },

  'two routes that want one outlet are no crash': {
    applies: ({ theirNotes }) => OUTLET_TAKEN.includes(theirNotes.error?.code),
  },

  'a redirect leaves out a query param that it cannot copy': {
    applies: ({ theirs, ourNotes }) =>
      ourNotes.tried.some((spec) => spec.redirectTo?.includes('=:')) &&
      theirs.log.some((line) => /j=undefined|"j",null/.test(line)),
  },

  '** keeps stray outlets in the URL': {
    applies: ({ ourNotes }) => ourNotes.matched.flat().some((route) => route.leftover),
  },

  'the root ** catches an outlet that matches nothing': {
    applies: (facts) =>
      searchesOn(facts) &&
      metOutlets(facts) &&
      // The search for a ** route may also end at a guard or a redirect on the way.
      (objects(facts.ours, 'canMatch') ||
        facts.ourNotes.tried.some((spec) => isRedirect(spec) && ['**', ''].includes(spec.path)) ||
        facts.ourNotes.matched.flat().some((route) => route.routeConfig?.path === '**')),
  },

  'a chain of relative redirects is followed': {
    applies: (facts) =>
      searchesOn(facts) &&
      levelsOf(facts.testCase.routes).some(
        (level) =>
          level.filter(isRedirect).length > 1 &&
          level.some((spec) => isRelative(spec) && facts.ourNotes.tried.includes(spec)),
      ),
  },

  'an empty full path looks only at its own outlet': {
    applies: (facts) =>
      facts.ourNotes.tried.some(
        (spec) =>
          spec.path === '' &&
          spec.pathMatch === 'full' &&
          (spec.outlet || metOutlets(facts)) &&
          !angularShows(facts, spec),
      ),
  },

  'default outlets show after an absolute redirect': {
    applies: (facts) =>
      facts.ourNotes.tried.some(isAbsolute) &&
      facts.testCase.routes.some(
        (spec) => spec.path === '' && (spec.outlet || metOutlets(facts)) && !angularShows(facts, spec),
      ),
  },
};

/** The names of the excuses that together cover all that differs, or nothing if they do not. */
export function excusesFor(facts) {
  const names = [];
  let open = facts.keys;
  for (const [name, excuse] of Object.entries(facts.step.link ? linkExcuses : navigationExcuses)) {
    const left = open.filter((key) => excuse.covers && !excuse.covers.includes(key));
    if (left.length === open.length || !excuse.applies(facts)) continue;
    names.push(name);
    open = left;
  }
  return open.length ? undefined : names;
}
