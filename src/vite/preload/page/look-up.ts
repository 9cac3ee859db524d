import type { ChunkMap, MapPart, MapRoute } from './map.js';
import type { Group } from './read-path.js';

/**
 * The files of the tables that the router will load for a URL, and those of the views that it will show.
 *
 * This has to run before the router has arrived, so it follows `match/search.ts` in a fraction of the bytes. It decides
 * nothing: a wrong answer costs a download or a round trip. It goes into the page as text, so it may use nothing outside
 * itself.
 */
export function lookUp(
  [top, files, queryOutlets, ignoresCase]: ChunkMap,
  address: string,
  readPath: (path: string) => Group,
): [tables: string[], views: string[]] {
  const nothing: Group = [[], new Map()];
  const tables = new Set<number>();
  const views: number[] = [];
  let query: URLSearchParams;
  let destination: string | undefined = address;
  // Bounds the work that rest params make of a long URL.
  let steps = 1e5;

  const fits = (part: MapPart, segment: string): boolean =>
    typeof part === 'string'
      ? part === (ignoresCase ? segment.toLowerCase() : segment)
      : !part[2] || new RegExp(part[2], ignoresCase ? 'sui' : 'su').test(segment);

  /** Gives where each part starts and where the last one ends, for each way to fit, the greediest first. */
  function* splitsOf(parts: readonly MapPart[], segments: readonly string[], split: number[]): Generator<number[]> {
    const part = parts[split.length - 1];
    if (part === undefined) return yield split;
    const [min, max] = typeof part === 'string' ? [1, 1] : part;
    const start = split.at(-1)!;
    let end = start;
    while (end < segments.length && end - start < max && fits(part, segments[end]!)) end++;
    for (; end - start >= min && steps-- > 0; end--) yield* splitsOf(parts, segments, [...split, end]);
  }

  function matchLevel(routes: readonly MapRoute[], group: Group): boolean {
    const shares = group[0].length ? new Map([['', group]]) : group[1];
    let isMatch = true;
    for (const name of new Set([...shares.keys(), ...routes.map((route) => route[5] ?? '')])) {
      // A `**` is not shown by default.
      const isAsked = shares.has(name) || (!name && !shares.size);
      const candidates = routes.filter((route) => isAsked || route[4] !== 2);
      if (queryOutlets.includes(name) && query.get(name)) continue;
      if (!matchOutlet(candidates, name, shares.get(name) ?? nothing)) isMatch = false;
    }
    // An outlet in the query opens at the deepest level that has a route for it.
    for (const name of isMatch ? queryOutlets : []) {
      const key = query.get(name);
      const own = routes.filter((route) => route[5] === name);
      if (key && matchOutlet(own, name, readPath(key))) query.delete(name);
    }
    return isMatch;
  }

  function matchOutlet(routes: readonly MapRoute[], name: string, group: Group): boolean {
    const [segments, outlets] = group;
    const isUsedUp = !segments.length && !outlets.size;
    const own = routes.filter((route) => (route[5] ?? '') === name);
    // A named outlet may pass through an empty path to reach its route.
    const passages = routes.filter(
      ([parts, sequel, , , ending, outlet = '']) =>
        name &&
        outlet !== name &&
        !isUsedUp &&
        typeof sequel === 'object' &&
        !ending &&
        parts.every(([min]) => min === 0),
    );

    for (const route of [...own, ...passages]) {
      const [parts, sequel, tableFiles = [], viewFiles = [], ending, outlet = ''] = route;
      if (ending === 1 && (segments.length ? outlets.size : outlets.has(''))) continue;
      for (const split of splitsOf(parts, outlet === name ? segments : [], [0])) {
        const rest: Group = [segments.slice(split.at(-1)), ending === 2 ? nothing[1] : outlets];
        if (ending && rest[0].length) continue;
        const viewCount = views.length;
        for (const file of tableFiles) tables.add(file);
        views.push(...viewFiles);

        if (typeof sequel === 'string') {
          const to = sequel.replace(/\{(\d+)\}/g, (_, index: string) =>
            segments
              .slice(split[+index], split[+index + 1])
              .map(encodeURIComponent)
              .join('/'),
          );
          if (to.startsWith('/')) {
            destination ??= to;
            return true;
          }
          const next: Group = [[...readPath(to.replace(/[?#].*/, ''))[0], ...rest[0]], outlets];
          // The router follows a chain of local redirects only as a last resort, which is left to it.
          const plain = routes.filter((other) => typeof other[1] !== 'string');
          if (matchOutlet(plain, name, next)) return true;
        } else if (typeof sequel === 'object') {
          if (outlet === name ? matchLevel(sequel, rest) : matchOutlet(sequel, name, rest)) return true;
        } else if (sequel || (!rest[0].length && !rest[1].size)) return true;
        views.length = viewCount;
      }
    }
    return isUsedUp;
  }

  for (let redirects = 0; destination !== undefined && redirects < 9; redirects++) {
    const [, path = '', search]: string[] = /^([^?#]*)([^#]*)/.exec(destination)!;
    destination = undefined;
    query = new URLSearchParams(search);
    views.length = 0;
    if (!matchLevel(top, readPath(path))) views.length = 0;
  }
  return [[...tables].map((index) => files[index]!), views.map((index) => files[index]!)];
}
