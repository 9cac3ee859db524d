// The part of `notFound()` that every router has. The rest comes with the error, from not-found.ts.

import type { Failure } from '../match/route-match.js';
import type { Snapshot } from '../match/snapshot.js';
import { attempt, type MaybePromise } from '../support/async.js';
import type { Check } from './job.js';
import type { NavigationRun } from './navigation-run.js';
import type { Plan } from './plan.js';

/** Puts something else in the place of the missing routes. It gives what `loadRoutes` gives. */
export type Detour = (navigation: NavigationRun, plan: Plan) => Promise<Failure | void>;

export const DETOUR: unique symbol = Symbol();

export function detourOf(thrown: unknown): Detour | undefined {
  return (thrown as { [DETOUR]?: Detour } | undefined)?.[DETOUR];
}

/** Whether the route, or one above it, has thrown `notFound()`. None of its code runs from then on. */
export function isMissing(route: Snapshot | null): boolean {
  return route !== null && (detourOf(route.error) !== undefined || isMissing(route.parent));
}

/** A guard that throws `notFound()` lets the navigation go on, so that the routes around it can show. */
export function catchNotFound<T>(check: Check, onNotFound: (error: unknown) => T): MaybePromise<boolean | T> {
  return attempt<boolean | T>(check, (error) => {
    if (!detourOf(error)) throw error;
    return onNotFound(error);
  });
}
