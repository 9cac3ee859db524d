import type { Task } from '../api/plugin.js';
import type { DataCache } from '../data/cache.js';
import type { Snapshot } from '../match/snapshot.js';

/**
 * Each navigation asks the cache about the resolvers and titles of the routes that stay. Call this as a task starts. When
 * the task has ended, the function that it gives tells whether the route just kept what it had.
 */
export function watchForIdle({ kind, name, route }: Task, cache: DataCache | undefined): () => boolean {
  const snapshot = route as Snapshot;
  if (!cache || (kind !== 'resolve' && kind !== 'title') || !snapshot.resolved) return () => false;
  const { page } = cache;
  const before = page.slotsIn();
  return () => {
    const slots =
      kind === 'title'
        ? snapshot.pathFromRoot.flatMap((each) => [...page.slotsOf(each).values()])
        : [page.slotsOf(snapshot).get(name)];
    return slots.every((slot) => slot && before.includes(slot));
  };
}
