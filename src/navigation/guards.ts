import type { TaskKind } from '../api/plugin.js';
import type { CanActivateFn } from '../api/route.js';
import type { State } from '../match/router-state.js';
import type { Snapshot } from '../match/snapshot.js';
import { flatten } from '../match/walk.js';
import type { MaybePromise } from '../support/async.js';
import { passesAll, type Check, type Job } from './job.js';
import { catchNotFound, isMissing } from './missing.js';
import type { NavigationRun } from './navigation-run.js';
import type { Departure, Plan } from './plan.js';

/** Every `canDeactivate`, then for each route entered the `canActivateChild` above it and its own `canActivate`. */
export function runGuards(
  navigation: NavigationRun,
  next: State,
  { leaving, entering }: Omit<Plan, 'isReload'>,
): MaybePromise<boolean> {
  const { events } = navigation.engine;
  const checks: Check[] = [];
  if (!navigation.extras.skipLeaveGuards)
    for (const departure of leaving) addLeaveChecks(checks, navigation, next, departure);
  for (const route of entering) {
    // A route that has already failed shows only its error view, and its guards would miss their parsed query.
    if (route.failure) continue;
    // The events are needless if nobody listens and no earlier guard could start to.
    if (events.observed || checks.length) checks.push(() => emitActivationStart(navigation, route));
    addEnterChecks(checks, navigation, next, route);
  }
  return passesAll(checks);
}

/** The leave guards that `runGuards` has not asked, as their routes were to stay. */
export function runOtherLeaveGuards(navigation: NavigationRun, next: State, { leaving }: Plan): MaybePromise<boolean> {
  const others = flatten(navigation.engine.root)
    .filter((route) => !route.snapshot.failure && !leaving.some((departure) => departure.route === route))
    .map((route) => ({ route, viewOwner: route }));
  return runGuards(navigation, next, { leaving: others.reverse(), entering: [] });
}

export function runEnterGuards(job: Job, state: State, routes: readonly Snapshot[]): MaybePromise<boolean> {
  const checks: Check[] = [];
  for (const route of routes) if (!route.failure) addEnterChecks(checks, job, state, route);
  return passesAll(checks);
}

function addLeaveChecks(checks: Check[], job: Job, next: State, { route, viewOwner }: Departure): void {
  const { snapshot, leaveGuards } = route;
  const { state } = job.engine;
  for (const guard of leaveGuards ?? []) {
    checks.push(() => job.ask('canDeactivate', snapshot, guard.name, (tools) => guard(next, tools)));
  }
  for (const guard of snapshot.routeConfig?.canDeactivate ?? []) {
    checks.push(() =>
      job.ask('canDeactivate', snapshot, guard.name, (tools) =>
        guard(viewOwner.view as never, snapshot, state, next, tools),
      ),
    );
  }
}

function addEnterChecks(checks: Check[], job: Job, next: State, route: Snapshot): void {
  function goOnWithout(error: unknown): true {
    route.fail(error);
    return true;
  }
  function add(kind: TaskKind, guard: CanActivateFn): void {
    const ask = (): MaybePromise<boolean> => job.ask(kind, route, guard.name, (tools) => guard(route, next, tools));
    checks.push(() => isMissing(route) || catchNotFound(ask, goOnWithout));
  }
  for (let owner: Snapshot = route.parent!; owner.parent; owner = owner.parent) {
    for (const guard of owner.routeConfig!.canActivateChild ?? []) add('canActivateChild', guard);
  }
  for (const guard of route.routeConfig!.canActivate ?? []) add('canActivate', guard);
}

function emitActivationStart(navigation: NavigationRun, route: Snapshot): true {
  navigation.emitStep('ChildActivationStart', { snapshot: route.parent! });
  navigation.emitStep('ActivationStart', { snapshot: route });
  return true;
}
