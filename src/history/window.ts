import { safely } from '../support/errors.js';
import { Emitter } from '../support/store.js';
import type { HistoryEntry, RouterHistory } from './history.js';
import { fromStoredState, newKey, toStoredState } from './stamp.js';

/** How an app's URL is spelled in the address bar. */
interface Address extends Pick<RouterHistory, 'toHref' | 'fromHref'> {
  read(): string;
}

/** A browser may drop a `go()` without a word. */
const RETURN_TIMEOUT_MS = 1000;

/** What the path and hash histories share: the window's History API. */
export function windowHistory({ read, toHref, fromHref }: Address): RouterHistory {
  const moves = new Emitter();
  let entry = fromStoredState(history.state, read(), history.length - 1);
  /** Moving is asynchronous, and a write would cancel it, so writes wait here until the return is over. */
  let returning: { index: number; writes: (() => void)[]; timer: number } | undefined;

  function write(method: 'pushState' | 'replaceState', next: HistoryEntry): void {
    const href = new URL(toHref(next.url), location.href);
    const send = (): void => history[method](toStoredState(next), '', href);
    if (returning) returning.writes.push(send);
    else send();
    entry = next;
  }

  function endReturn(): void {
    const { timer, writes } = returning!;
    clearTimeout(timer);
    returning = undefined;
    for (const send of writes) safely(send);
  }

  function onMove(): void {
    // An entry with no stamp comes from a fragment link or an edited address: a new one, unless the URL is the same.
    const url = read();
    const arrived = fromStoredState(history.state, url, entry.index + (url === entry.url ? 0 : 1));
    if (returning) {
      if (arrived.index === returning.index) return endReturn();
      // The user has moved again, which outdates what was waiting.
      returning.writes = [];
      endReturn();
    }
    entry = arrived;
    if (!history.state?.espalier) safely(() => history.replaceState(toStoredState(arrived), ''));
    moves.emit();
  }

  return {
    get entry() {
      return entry;
    },
    push: (content) => write('pushState', { ...content, index: entry.index + 1, key: newKey() }),
    replace: (content) => write('replaceState', { ...entry, ...content }),
    go: (distance) => history.go(distance),
    back: () => history.back(),
    forward: () => history.forward(),
    returnTo(earlier) {
      const distance = earlier.index - entry.index;
      entry = earlier;
      if (returning) returning.writes.push(() => history.go(distance));
      else {
        returning = { index: earlier.index, writes: [], timer: window.setTimeout(endReturn, RETURN_TIMEOUT_MS) };
        history.go(distance);
      }
    },
    listen(listener) {
      const stop = moves.listen(listener);
      addEventListener('popstate', onMove);
      return () => {
        stop();
        if (!moves.observed) removeEventListener('popstate', onMove);
      };
    },
    toHref,
    fromHref,
    setTitle: (title) => void (document.title = title),
  };
}
