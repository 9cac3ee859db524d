// Turns a table of plain data into routes whose every callback writes to `run.log`.

import { EMPTY, of } from 'rxjs';
import { describeRoute, idOf } from './describe.js';

export class PlannedError extends Error {}

function deliver(via, value) {
  if (via === 'promise') return Promise.resolve(value);
  if (via === 'module') return Promise.resolve({ default: value });
  return via === 'observable' ? of(value) : value;
}

export function buildRoutes(specs, side, run) {
  /** A hook misbehaves once in a step at most, so that redirects end. */
  function answer(hook, usual) {
    if (!hook.says || hook.mood !== run.mood || run.spent.has(hook)) return deliver(hook.via, usual);
    run.spent.add(hook);
    run.log.push(`says ${hook.says}`);
    if (hook.says === 'no') return deliver(hook.via, false);
    if (hook.says === 'nothing') return EMPTY;
    if (hook.says === 'throw') {
      if (hook.via) return Promise.reject(new PlannedError());
      throw new PlannedError();
    }
    const tree = run.app.router.parseUrl(hook.to);
    return deliver(hook.via, hook.says === 'redirect' ? tree : new side.RedirectCommand(tree, hook.extras));
  }

  function guard(kind, name, hook, subject, seen) {
    // Angular starts a route's guards together, and all canDeactivate guards, so it also calls those after one that
    // objects. Only these go unrecorded.
    const { objection } = run;
    const isAlongside = objection?.kind === kind && (kind === 'canDeactivate' || objection.subject === subject);
    if (side.name === 'angular' && isAlongside) return true;
    run.log.push(`${kind} ${name} ${seen}`);
    const spent = run.spent.size;
    try {
      return answer(hook, true);
    } finally {
      if (run.spent.size > spent) run.objection = { kind, subject };
    }
  }

  const entering = (kind) => (name, hook) => (route, state) =>
    guard(kind, name, hook, route, `${describeRoute(route)} ${state.url}`);
  const guardMakers = {
    canMatch: (name, hook) => (route, segments, snapshot) =>
      guard('canMatch', name, hook, snapshot, `${route.id} ${segments.join('/')} ${describeRoute(snapshot)}`),
    canActivate: entering('canActivate'),
    canActivateChild: entering('canActivateChild'),
    canDeactivate: (name, hook) => (view, route, state, next) => {
      const seen = `view:${view?.route ? idOf(view.route.snapshot) : null} ${describeRoute(route)} ${state.url} ${next.url}`;
      return guard('canDeactivate', name, hook, route, seen);
    },
  };

  // The value tells the steps apart, so stale data differs from fresh.
  const resolver = (name, hook) => (route, state) => {
    run.log.push(`resolve ${name} ${describeRoute(route)} ${state.url}`);
    return answer(hook, `${name}@${run.stepNumber}`);
  };

  function redirect({ id, redirectTo, redirectVia }) {
    if (!redirectVia) return redirectTo;
    return (route) => {
      run.log.push(`redirectTo ${id} ${describeRoute(route)}`);
      return deliver(redirectVia, redirectVia === 'tree' ? run.app.router.parseUrl(redirectTo) : redirectTo);
    };
  }

  function build(spec) {
    const { id, matcher, view, lazy, title, rerun } = spec;
    const route = { id };
    for (const key of ['path', 'pathMatch', 'outlet', 'data']) if (key in spec) route[key] = spec[key];
    if (matcher) {
      route.matcher = ([first, g]) =>
        first?.path === matcher && g ? { consumed: [first, g], posParams: { g } } : null;
    }
    if (spec.redirectTo !== undefined) route.redirectTo = redirect(spec);

    if (side.name === 'espalier' && (spec.redirectTo !== undefined || spec.pathMatch === 'full')) {
      // These leave no trace in the result, and excuses.js has to know that they were tried.
      route.parseParams = () => (run.tried.push(spec), {});
    }

    if (view === 'eager') route.component = side.component;
    else if (view) {
      route.loadComponent = () => {
        run.loadedComponents.push(id);
        return deliver(view, side.component);
      };
    }
    const children = spec.children?.map(build);
    if (lazy && children) {
      route.loadChildren = () => {
        run.log.push(`loadChildren ${id}`);
        return deliver(lazy, children);
      };
    } else if (children) route.children = children;

    for (const [kind, make] of Object.entries(guardMakers)) {
      if (spec[kind]) route[kind] = spec[kind].map((hook, index) => make(`${id}.${index}`, hook));
    }
    if (title) route.title = typeof title === 'string' ? title : resolver(`${id}.title`, title);
    for (const [key, hook] of Object.entries(spec.resolve ?? {})) {
      route.resolve = { ...route.resolve, [key]: resolver(`${id}.${key}`, hook) };
    }
    if (rerun) {
      route.runGuardsAndResolvers = rerun === 'fragmentChange' ? (from, to) => from.fragment !== to.fragment : rerun;
    }
    return route;
  }

  return specs.map(build);
}
