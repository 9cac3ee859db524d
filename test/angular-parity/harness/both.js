import { flatten, settle } from '../../support/router.js';
import { angular } from './angular.js';
import { describeHistory } from './describe.js';
import { espalier } from './espalier.js';

/** A route with a component. `inBoth` gives it the one of the router in use. */
export const page = (path, rest) => ({ path, component: true, ...rest });

function withComponents(routes, side) {
  return routes.map((route) => ({
    ...route,
    ...(route.component && { component: side.component }),
    ...(route.errorComponent && { errorComponent: side.component }),
    ...(route.children && { children: withComponents(route.children, side) }),
  }));
}

async function runIn(side, makeRoutes, script, { url = '/', ...options }) {
  const log = [];
  let app;
  const note = (text, value) => () => (log.push(text), value);
  const tree = (text) => app.router.parseUrl(text);
  try {
    const routes = typeof makeRoutes === 'function' ? makeRoutes({ ...side, log, note, tree }) : makeRoutes;
    app = await side.open(withComponents(routes, side), url, options);
  } catch {
    return 'table refused';
  }

  async function idle() {
    do await settle();
    while (app.isBusy());
    app.views();
  }

  const shown = () => flatten(app.root()).slice(1);
  const tools = {
    ...app,
    log,
    idle,
    last: () => shown().at(-1),
    paths: () => shown().map((route) => route.routeConfig.path),
    history: () => describeHistory(app.history()),

    /** Gives the URL reached, or 'fails' or 'refused'. */
    async visit(target, extras) {
      const { router } = app;
      const navigate = async () => router[Array.isArray(target) ? 'navigate' : 'navigateByUrl'](target, extras);
      const outcome = await navigate().then(
        (isShown) => (isShown ? router.url : 'refused'),
        () => 'fails',
      );
      await idle();
      return outcome;
    },

    async back() {
      let hasStarted = false;
      const subscription = app.router.events.subscribe(() => (hasStarted = true));
      app.go(-1);
      await until(() => hasStarted);
      subscription.unsubscribe();
      await idle();
    },
  };
  try {
    app.start();
    await idle();
    return await script(tools);
  } finally {
    app.close();
  }
}

export async function until(condition) {
  while (!condition()) await settle();
}

/** Starts each router on the same table, and gives what `script` returns for each: `[angular, espalier]`. */
export async function inBoth(routes, script, options = {}) {
  return [await runIn(angular, routes, script, options), await runIn(espalier, routes, script, options)];
}
