import { Emitter } from '../support/store.js';
import type { EntryContent, HistoryEntry, RouterHistory } from './history.js';

/** A browser forgets its oldest entries too. */
const MAX_ENTRIES = 1000;

/** A history that is only an array: for servers, tests and routers embedded in a page. */
export function memoryHistory(url = '/'): RouterHistory {
  const entries: HistoryEntry[] = [{ url, routerUrl: undefined, state: undefined, index: 0, key: '0' }];
  const moves = new Emitter();
  let position = 0;
  let pushes = 0;

  function write({ url, routerUrl, state }: EntryContent, index: number, key: string): void {
    entries[position] = { url, routerUrl, state, index, key };
  }

  function moveBy(distance: number): boolean {
    const isPossible = distance !== 0 && position + distance in entries;
    if (isPossible) position += distance;
    return isPossible;
  }

  function go(distance: number): void {
    if (moveBy(distance)) moves.emit();
  }

  return {
    get entry() {
      return entries[position]!;
    },
    push(content) {
      const index = entries[position]!.index + 1;
      if (position + 1 < entries.length) entries.length = position + 1;
      if (entries.length < MAX_ENTRIES) position++;
      else entries.shift();
      write(content, index, String(++pushes));
    },
    replace: (content) => write(content, entries[position]!.index, entries[position]!.key),
    go,
    back: () => go(-1),
    forward: () => go(1),
    returnTo: (entry) => void moveBy(entry.index - entries[position]!.index),
    listen: (listener) => moves.listen(listener),
    toHref: (url) => url,
    fromHref(href) {
      const { origin, pathname, search, hash } = new URL(href);
      return origin === globalThis.location?.origin ? pathname + search + hash : null;
    },
  };
}
