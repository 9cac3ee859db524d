import { flatten, settle } from '../../support/router.js';
import { buildRoutes, PlannedError } from './build.js';
import { describeEvent, describeHistory, describeTree, describeViews, idOf } from './describe.js';

const PARAM_MODES = ['exact', 'subset', 'ignored'];
const ACTIVE_OPTIONS = ['exact', 'subset'].flatMap((paths) =>
  PARAM_MODES.flatMap((queryParams) =>
    PARAM_MODES.flatMap((matrixParams) =>
      ['exact', 'ignored'].map((fragment) => ({ paths, queryParams, matrixParams, fragment })),
    ),
  ),
);

export const activeFlags = (router, tree) => ACTIVE_OPTIONS.map((how) => Number(router.isActive(tree, how))).join('');

/** Opens a case in one router. `play(step)` gives all that can be observed of that step. */
export async function openCase(side, { routes, options, steps }) {
  const run = { stepNumber: 0, loadedComponents: [] };
  // 'computed' is the mode in which Angular, too, leaves the history as it was after a refusal.
  const fullOptions = { canceledNavigationResolution: 'computed', ...options };
  const app = (run.app = await side.open(buildRoutes(routes, side, run), steps[0].url, fullOptions));
  const { router } = app;
  const viewNumbers = new Map();

  const kindOf = (error) => (error instanceof PlannedError ? 'planned' : app.isNoMatch(error) ? 'no match' : 'other');

  router.events.subscribe((event) => {
    run.log.push(describeEvent(app, event));
    run.objection = undefined;
    if (app.typeOf(event) === 'RoutesRecognized') run.matched.push(flatten(event.state.root));
    if (app.typeOf(event) === 'NavigationEnd') run.hasNavigated = true;
    if (app.typeOf(event) === 'NavigationError') run.error = event.error;
  });

  function extrasOf({ extras, from, above }) {
    const route = flatten(app.root()).find((snapshot) => idOf(snapshot) === from);
    return route ? { ...extras, relativeTo: app.relativeTo(above ? route.parent : route) } : { ...extras };
  }

  function playLink(step) {
    try {
      const tree = router.createUrlTree(step.link, extrasOf(step));
      return { href: app.href(step.link, extrasOf(step)), active: activeFlags(router, tree) };
    } catch (error) {
      run.error = error;
      return { href: 'error' };
    }
  }

  async function navigate(step) {
    if (step.commands) return router.navigate(step.commands, extrasOf(step));
    if (!step.go) return run.stepNumber === 1 ? app.start() : router.navigateByUrl(step.url, { ...step.extras });
    const { entries, position } = app.history();
    if (!entries[position + step.go]) return 'nowhere to go';
    app.go(step.go);
    while (!run.log.length) await settle();
  }

  async function playNavigation(step) {
    const result = await navigate(step).catch((error) => ((run.error = error), 'rejects'));
    do await settle();
    while (app.isBusy());
    return {
      result,
      error: run.error && kindOf(run.error),
      url: router.url,
      tree: run.hasNavigated ? describeTree(app.root()) : [],
      views: describeViews(app.views(), viewNumbers),
      title: app.title(),
      history: describeHistory(app.history()),
      log: run.log,
      loadedComponents: run.loadedComponents.toSorted(),
    };
  }

  return {
    app,
    async play(step) {
      run.stepNumber++;
      Object.assign(run, {
        mood: step.mood,
        log: [],
        matched: [],
        tried: [],
        spent: new Set(),
        objection: undefined,
        error: undefined,
      });
      const historyBefore = describeHistory(app.history());
      const seen = step.link ? playLink(step) : await playNavigation(step);
      const { error, matched, tried } = run;
      return { seen, notes: { app, error, matched, tried, historyBefore } };
    },
  };
}
