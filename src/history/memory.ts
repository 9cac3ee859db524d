import { Emitter } from '../support/store.js';
import type { EntryContent, HistoryEntry, RouterHistory } from './history.js';

/** A browser forgets its oldest entries too. */
const MAX_ENTRIES = 1000;

/** A history that is only an array: for servers, tests and routers embedded in a page. */
export function memoryHistory(url = '/'): RouterHistory {
  /** A ring, so that dropping the oldest entry moves no other. */
  const ring: HistoryEntry[] = [];
  const moves = new Emitter();
  let [oldest, present, newest] = [0, 0, 0];
  let pushes = 0;
  write({ url, routerUrl: undefined, state: undefined }, '0');

  function read(): HistoryEntry {
    return ring[present % MAX_ENTRIES]!;
  }

  function write({ url, routerUrl, state }: EntryContent, key: string): void {
    ring[present % MAX_ENTRIES] = { url, routerUrl, state, index: present, key };
  }

  function moveTo(index: number): boolean {
    const isPossible = Number.isInteger(index) && index !== present && index >= oldest && index <= newest;
    if (isPossible) present = index;
    return isPossible;
  }

  function go(distance: number): void {
    if (moveTo(present + distance)) moves.emit();
  }

  return {
    get entry() {
      return read();
    },
    push(content) {
      newest = ++present;
      oldest = Math.max(oldest, newest + 1 - MAX_ENTRIES);
      write(content, String(++pushes));
    },
    replace: (content) => write(content, read().key),
    go,
    back: () => go(-1),
    forward: () => go(1),
    returnTo: (entry) => void moveTo(entry.index),
    listen: (listener) => moves.listen(listener),
    toHref: (url) => url,
    fromHref(href) {
      const { origin, pathname, search, hash } = new URL(href);
      return origin === globalThis.location?.origin ? pathname + search + hash : null;
    },
  };
}
