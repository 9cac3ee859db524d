import type { FunctionInput, Unchecked } from '../api/infer/definition.js';
import type { ValueOf } from '../api/infer/values.js';
import type { ResolveFn } from '../api/route.js';
import { attempt, Unawaited } from '../support/async.js';
import { cacheOf } from './cache-of.js';
import { defer, overseers } from './deferral.js';
import { wrappingOf, wrappings, type AnyResolver } from './definition.js';
import { outcomeOf } from './outcome.js';

/** What `deferred` makes of `Resolver`. */
export interface DeferredResolver<Resolver> {
  (...args: Resolver extends (...args: infer Args) => void ? Args : never): Unawaited<ValueOf<Resolver>>;
}

/** Inside a table, the compiler puts off a call whose declared result is a function, and then finds the table circular. */
type Deferring<Resolver> = Resolver extends unknown ? DeferredResolver<Resolver> : never;

/** The page does not wait for `resolver`. Its view gets a promise of the result. */
export function deferred<Resolver extends CallableFunction & Unchecked<ResolveFn, Size>, Size>(
  resolver: FunctionInput<Resolver, Size>,
): Deferring<Resolver>;
export function deferred(resolver: AnyResolver): ResolveFn {
  const wrapping = wrappingOf(resolver);
  if (wrapping.defer) return resolver;

  const wrapper: ResolveFn = (route, state, given) => {
    const overseer = overseers.get(given.router);
    const tools = overseer ? { ...given, signal: overseer.signalFor(given.signal) } : given;
    // A missing cache is a fault of the table, and not a failure for the view to show.
    if (wrapping.cached) cacheOf(tools.router, 'A cached resolver');
    const result = attempt(
      () => outcomeOf(resolver(route, state, tools), route, tools),
      (error) => Promise.reject(error),
    );
    return new Unawaited(defer(result, tools.router));
  };
  wrappings.set(wrapper, { ...wrapping, defer });
  return wrapper;
}
