import { RedirectCommand } from '../api/redirect-command.js';
import type { Data, ResolveFn, TitleTools } from '../api/route.js';
import type { State } from '../match/router-state.js';
import type { Snapshot } from '../match/snapshot.js';
import { after, all, attempt, boxed, handled, unboxed, type MaybePromise } from '../support/async.js';
import type { Substitute } from './core.js';
import type { Engine } from './engine.js';
import type { Job } from './job.js';
import { detourOf } from './missing.js';
import { watchTitle } from './title-trap.js';

/** Takes what a route's resolver or loader threw. It never throws itself, so no promise here ever rejects. */
export type OnFailure = (route: Snapshot, error: unknown) => void;

export function hasResolvers({ routeConfig }: Snapshot): boolean {
  return Boolean(routeConfig!.resolve) || typeof routeConfig!.title === 'function';
}

/** Gives each route what a data source already has for it. */
export function takeReadyData(engine: Engine, state: State, routes: readonly Snapshot[]): void {
  for (const route of routes) {
    const ready = engine.readyDataFor(route, state);
    if (ready && 'error' in ready) route.fail(ready.error);
    else if (ready) route.resolve(ready);
  }
}

/**
 * Runs the resolvers of the routes that have no data yet, and every substitute, and passes the data down the whole tree.
 * Outlets never wait for each other. It needs no navigation: any job will do.
 */
export function runResolvers(
  job: Job,
  next: State,
  onFailure: OnFailure,
  substitute?: Substitute,
): MaybePromise<unknown> {
  const waitsForParent = job.engine.options.resolveStrategy !== 'parallel';
  const everyRoute: MaybePromise<void>[] = [];

  function visit(route: Snapshot, parentDone: MaybePromise<void>): void {
    const start = (): MaybePromise<void> => {
      route.updateData();
      if ((route.resolved && !substitute) || failureAbove(route)) return undefined;
      return attempt(
        () => resolveOwn(route, parentDone),
        (error) => onFailure(route, error),
      );
    };
    const ownDone = waitsForParent ? after(parentDone, start) : start();
    const done = after(all([parentDone, ownDone]), () => route.updateData());
    everyRoute.push(done);
    for (const child of route.children) visit(child, done);
  }

  function resolveOwn(route: Snapshot, parentDone: MaybePromise<void>): MaybePromise<void> {
    const { resolve = {}, title } = route.routeConfig!;
    const { resolved } = route;

    function parentData(): Promise<Data> {
      const data = Promise.resolve(parentDone).then(() => {
        const failure = failureAbove(route.parent);
        if (failure) throw failure.error;
        return route.parent!.data;
      });
      // The parent's failure is dealt with where it happened. The resolver may be awaiting something else just then.
      return handled(data);
    }

    function run(
      kind: 'resolve' | 'title',
      key: string,
      own: ResolveFn,
      known: unknown,
      extra?: Pick<TitleTools, 'ownData'>,
    ): MaybePromise<unknown> {
      const resolver = substitute?.(own, key, route) ?? (resolved ? undefined : own);
      if (!resolver) return boxed(known);
      // Each failure is caught where it happens, so that it cannot leave a sibling's rejection unhandled.
      return attempt(
        () =>
          after(
            job.call(kind, route, key, (tools) => resolver(route, next, { ...tools, parentData, ...extra })),
            (value) => {
              if (detourOf(value)) throw value;
              return value instanceof RedirectCommand ? job.redirect(value) : value;
            },
          ),
        (error) => onFailure(route, error),
      );
    }

    const keys = Object.keys(resolve);
    const results = keys.map((key) => run('resolve', key, resolve[key]!, resolved?.data[key]));
    const dataOf = (values: unknown[]): Data =>
      Object.fromEntries(keys.map((key, index) => [key, unboxed(values[index])]));

    async function ownData(): Promise<Data> {
      const [values] = await Promise.all([Promise.all(results), parentData()]);
      if (route.failure) throw route.error;
      return { ...route.staticAndInheritedData, ...dataOf(values) };
    }

    const ownTitle =
      typeof title === 'function'
        ? run('title', '', watchTitle(title as ResolveFn), resolved?.title, { ownData: () => handled(ownData()) })
        : undefined;
    return after(all([ownTitle, ...results]), ([text, ...values]) => {
      if (!route.failure) route.resolve({ data: dataOf(values), title: text as string | undefined });
    });
  }

  for (const route of next.root.children) visit(route, undefined);
  return all(everyRoute);
}

function failureAbove(route: Snapshot | null): Snapshot['failure'] {
  return route ? (route.failure ?? failureAbove(route.parent)) : undefined;
}
