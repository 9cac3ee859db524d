/** Decoded segments, and the outlets that open after them. The primary outlet is ''. */
export type Group = readonly [segments: readonly string[], outlets: ReadonlyMap<string, Group>];

/** Reads the path of a URL. It goes into the page as text, so it may use nothing outside itself. */
export function readPath(path: string): Group {
  function decode(text: string): string {
    try {
      return decodeURIComponent(text);
    } catch {
      return text;
    }
  }

  /** Cuts the parentheses at the end of a path into their entries. */
  function cut(text: string): [before: string, entries: string[]] {
    const entries: string[] = [];
    let end = text.length - 1;
    for (let at = end, depth = 0; text.endsWith(')') && at >= 0; at--) {
      if (text[at] === ')') depth++;
      if (text[at] === '(' && !--depth) return [text.slice(0, at), [text.slice(at + 1, end), ...entries]];
      if (depth === 1 && text.startsWith('//', at)) {
        entries.unshift(text.slice(at + 2, end));
        end = at;
      }
    }
    return [text, []];
  }

  const label = /^([^/():;]+):/;
  const outletsOf = (entries: string[]): Map<string, Group> =>
    new Map(
      entries.map((entry) => {
        const name = decode(label.exec(entry)?.[1] ?? '');
        return [name === 'primary' ? '' : name, read(entry.replace(label, ''))];
      }),
    );

  function read(text: string): Group {
    const [before, entries] = cut(text);
    const isBelow = !before || before.endsWith('/');
    if (!isBelow && label.test(entries[0] ?? '')) return [[], outletsOf(entries).set('', read(before))];
    const segments = (isBelow ? before : text).split('/').filter(Boolean);
    return [segments.map((segment) => decode(segment.replace(/(.);.*/, '$1'))), outletsOf(isBelow ? entries : [])];
  }

  return read(path.replace(/\)\/+$/, ')'));
}
