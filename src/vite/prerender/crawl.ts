import { failureOf } from './failure.js';
import type { Settings } from './options.js';

export interface Visit {
  readonly path: string;
  /** The server entry has named it, so it has to be a page. */
  readonly isGiven: boolean;
  /** The page whose link or redirect led here. */
  readonly from: Visit | undefined;
}

export function describeVisit({ path, from }: Visit): string {
  return from ? `${path} (linked from ${from.path})` : path;
}

/**
 * Visits each path once, level by level. Pages load side by side but are saved in order, so that every build gives the
 * same files and the same error. `save` gives the paths that the page leads to.
 */
export async function crawl<Page>(
  starts: readonly Visit[],
  { maxDepth, maxLinkedPages, concurrency }: Settings,
  load: (visit: Visit) => Promise<Page>,
  save: (visit: Visit, page: Page) => readonly string[],
): Promise<void> {
  const seen = new Set<string>();
  const isNew = (path: string): boolean => !seen.has(path) && Boolean(seen.add(path));
  let level = starts.filter(({ path }) => isNew(path));
  const mostPaths = seen.size + maxLinkedPages;

  for (let depth = 0; level.length; depth++) {
    const next: Visit[] = [];
    for (let start = 0; start < level.length; start += concurrency) {
      const batch = level.slice(start, start + concurrency);
      const results = await Promise.allSettled(batch.map(load));
      for (const [index, from] of batch.entries()) {
        const paths = finish(from, results[index]!);
        if (maxDepth === 0) continue;
        for (const path of paths.filter(isNew)) {
          const visit = { path, isGiven: false, from };
          if (depth >= maxDepth) throw endlessLinks(visit, `${maxDepth} links in a row`, 'maxDepth');
          if (seen.size > mostPaths) throw endlessLinks(visit, `${maxLinkedPages} pages`, 'maxLinkedPages');
          next.push(visit);
        }
      }
    }
    level = next;
  }

  function finish(visit: Visit, result: PromiseSettledResult<Page>): readonly string[] {
    try {
      if (result.status === 'rejected') throw result.reason;
      return save(visit, result.value);
    } catch (error) {
      throw failureOf(describeVisit(visit), error);
    }
  }
}

function endlessLinks(last: Visit, limit: string, option: keyof Settings): Error {
  const chain: string[] = [];
  for (let visit: Visit | undefined = last; visit; visit = visit.from) chain.push(visit.path);
  chain.reverse();
  if (chain.length > 6) chain.splice(3, chain.length - 5, '…');
  return new Error(
    `The links seem to have no end, as they still lead to new pages after ${limit}: ${chain.join(' → ')}. Add such pages to prerender.exclude, or raise prerender.${option}.`,
  );
}
