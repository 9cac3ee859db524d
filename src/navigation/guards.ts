import type { State } from '../match/router-state.js';
import type { Snapshot } from '../match/snapshot.js';
import type { MaybePromise } from '../support/async.js';
import { passesAll, type Check } from './job.js';
import type { Departure, Plan } from './plan.js';
import type { Transition } from './transition.js';

/** Every `canDeactivate`, then for each route entered the `canActivateChild` above it and its own `canActivate`. */
export function runGuards(transition: Transition, next: State, { leaving, entering }: Plan): MaybePromise<boolean> {
  const { root } = transition.core;
  const checks: Check[] = [];
  for (const departure of leaving) addLeaveChecks(checks, transition, next, departure);
  // What stands outside every view is never left itself, so its guards are asked when any route is.
  if (leaving.length) addLeaveChecks(checks, transition, next, { route: root, viewOwner: root });
  for (const route of entering) addEnterChecks(checks, transition, next, route);
  return passesAll(checks);
}

function addLeaveChecks(checks: Check[], transition: Transition, next: State, { route, viewOwner }: Departure): void {
  const { snapshot, leaveGuards } = route;
  const { state } = transition.core;
  for (const guard of leaveGuards ?? []) {
    checks.push(() => transition.ask('canDeactivate', snapshot, guard.name, (tools) => guard(next, tools)));
  }
  for (const guard of snapshot.routeConfig?.canDeactivate ?? []) {
    checks.push(() =>
      transition.ask('canDeactivate', snapshot, guard.name, (tools) =>
        guard(viewOwner.view as never, snapshot, state, next, tools),
      ),
    );
  }
}

function addEnterChecks(checks: Check[], transition: Transition, next: State, route: Snapshot): void {
  // A route that has already failed shows only its error view, and its guards would miss their parsed query.
  if (route.failure) return;
  // With no listener now, only an earlier guard could add one in time.
  if (transition.core.events.observed || checks.length) checks.push(() => reportActivationStart(transition, route));
  for (let owner: Snapshot = route.parent!; owner.parent; owner = owner.parent) {
    for (const guard of owner.routeConfig!.canActivateChild ?? []) {
      checks.push(() => transition.ask('canActivateChild', route, guard.name, (tools) => guard(route, next, tools)));
    }
  }
  for (const guard of route.routeConfig!.canActivate ?? []) {
    checks.push(() => transition.ask('canActivate', route, guard.name, (tools) => guard(route, next, tools)));
  }
}

function reportActivationStart(transition: Transition, route: Snapshot): true {
  transition.report('ChildActivationStart', { snapshot: route.parent! });
  transition.report('ActivationStart', { snapshot: route });
  return true;
}
