import type { ResultOf } from '../api/infer/typed-route.js';
import type { RedirectCommand } from '../api/redirect-command.js';
import type { ResolveFn } from '../api/route.js';
import { attempt, Unawaited } from '../support/async.js';
import { cacheOf } from './cache-of.js';
import { defer, overseers } from './deferral.js';
import { wrappingOf, wrappings, type AnyResolver } from './definition.js';
import { outcomeOf } from './outcome.js';

/** The page does not wait for `resolver`. Its view gets a promise of the result. */
export function deferred<Resolver extends AnyResolver>(
  resolver: Resolver,
): (...args: Parameters<Resolver>) => Unawaited<Exclude<ResultOf<Resolver>, RedirectCommand>>;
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
