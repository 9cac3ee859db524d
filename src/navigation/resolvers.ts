import { RedirectCommand } from '../api/redirect-command.js';
import type { Data, ResolveFn } from '../api/route.js';
import type { State } from '../match/router-state.js';
import type { Snapshot } from '../match/snapshot.js';
import { after, all, attempt, type MaybePromise } from '../support/async.js';
import { RouterError } from '../support/errors.js';
import type { Transition } from './transition.js';

/** Takes what a route's resolver or loader threw. It never throws itself, so no promise here ever rejects. */
export type OnFailure = (route: Snapshot, error: unknown) => void;

export function hasResolvers({ routeConfig }: Snapshot): boolean {
  return Boolean(routeConfig!.resolve) || typeof routeConfig!.title === 'function';
}

/** Runs the resolvers of the routes entered, and passes their data down the whole tree. Outlets never wait for each other. */
export function runResolvers(
  transition: Transition,
  next: State,
  entering: readonly Snapshot[],
  onFailure: OnFailure,
): MaybePromise<unknown> {
  const waitsForParent = transition.core.options.resolveStrategy !== 'parallel';
  const everyRoute: MaybePromise<void>[] = [];

  function visit(route: Snapshot, parentDone: MaybePromise<void>): void {
    const start = (): MaybePromise<void> => {
      route.updateData();
      // A route that is entered with its data has it from the server.
      if (!entering.includes(route) || route.resolved || failureAbove(route)) return undefined;
      return attempt(
        () => resolveOwn(route, parentDone),
        (error) => fail(route, error),
      );
    };
    const ownDone = waitsForParent ? after(parentDone, start) : start();
    const done = after(all([parentDone, ownDone]), () => route.updateData());
    everyRoute.push(done);
    for (const child of route.children) visit(child, done);
  }

  function resolveOwn(route: Snapshot, parentDone: MaybePromise<void>): MaybePromise<void> {
    const { resolve = {}, title } = route.routeConfig!;

    async function parentData(): Promise<Data> {
      await parentDone;
      const failure = failureAbove(route.parent);
      if (failure) throw failure.error;
      return route.parent!.data;
    }

    // Each failure is caught where it happens, so that it cannot leave a sibling's rejection unhandled.
    const run = (kind: 'resolve' | 'title', key: string, resolver: ResolveFn): MaybePromise<unknown> =>
      attempt(
        () =>
          after(
            transition.call(kind, route, key, (tools) => resolver(route, next, { ...tools, parentData })),
            throwIfRedirect,
          ),
        (error) => fail(route, error),
      );

    const keys = Object.keys(resolve);
    const results = keys.map((key) => run('resolve', key, resolve[key]!));
    if (typeof title === 'function') results.push(run('title', '', title));
    return after(all(results), (values) => {
      if (route.failure) return;
      const data = Object.fromEntries(keys.map((key, index) => [key, values[index]]));
      route.resolved = { data, title: values[keys.length] as string | undefined };
    });
  }

  function fail(route: Snapshot, error: unknown): undefined {
    if (error instanceof RouterError && error.code === 'no-value') transition.cancel('NoDataFromResolver');
    else onFailure(route, error);
    return undefined;
  }

  for (const route of next.root.children) visit(route, undefined);
  return all(everyRoute);
}

function failureAbove(route: Snapshot | null): Snapshot['failure'] {
  return route ? (route.failure ?? failureAbove(route.parent)) : undefined;
}

function throwIfRedirect(value: unknown): unknown {
  if (value instanceof RedirectCommand) throw value;
  return value;
}
