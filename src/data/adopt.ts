import type { ResolveTools } from '../api/route.js';
import { tagsOf, type CachedResolver } from './definition.js';
import { outcomeOf } from './outcome.js';
import { isDependency, Reads, type ResolverInput } from './reads.js';
import type { Result, Results } from './results.js';
import { Streamed } from './streamed.js';

/**
 * Puts what a server has sent for the resolver at `key` into the cache, and gives that result. One that is still on its
 * way, or has failed, becomes a load for the route to join.
 */
export function adoptSent(
  results: Results,
  resolver: CachedResolver,
  key: string,
  input: ResolverInput,
  tools: ResolveTools,
): Result | undefined {
  const { data, reads } = input.route.resolved!;
  const sent = data[key] instanceof Streamed ? data[key].outcome : { value: data[key], reads: reads?.[key] };

  function note(result: Result, dependencies: unknown): void {
    // A server of another release may not say what was read, or say it in other words.
    const isKnown = Array.isArray(dependencies) && dependencies.every(isDependency);
    for (const dependency of isKnown ? dependencies : [['all'] as const]) result.reads.note(input, dependency);
  }

  if (sent && 'value' in sent) {
    const { value } = sent;
    const result = { resolver, reads: new Reads(input), tags: tagsOf(resolver, input.route), value, time: 0 };
    note(result, sent.reads);
    results.write(result, value);
    return result;
  }

  const { result } = results.start(resolver, input, tools, async (route, state, own) => {
    const outcome = await sent;
    own.signal.throwIfAborted();
    if (!outcome) return outcomeOf(resolver.fetch(route, state, own), input.route, own);
    if ('error' in outcome) throw outcome.error;
    note(result, outcome.reads);
    return outcome.value;
  });
  note(result, reads?.[key]);
  return undefined;
}
