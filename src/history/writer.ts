// Browsers limit the writes to a window's history: Chromium and Firefox to 200 in 10 seconds, Safari to 100. Past that,
// Chromium drops a write without a word, and the others throw.

import { safely } from '../support/errors.js';
import type { Position } from './position.js';
import { stampedKey, toStoredState, type WindowEntry } from './stamp.js';

export type WriteMethod = 'pushState' | 'replaceState';

const LIMIT_PERIOD_MS = 10_000;
/** With the writes that follow at intervals, this leaves room for ten more in Safari. */
const FREE_WRITES = 70;
export const WRITE_INTERVAL_MS = 500;

export interface Writer {
  /** The limit is near, and the last write was only just now. */
  shouldWait(): boolean;
  /** Gives false if the browser takes no writes at present. It throws if the fault is in the entry. */
  write(method: WriteMethod, entry: WindowEntry, href?: URL): boolean;
  /** Marks the present entry if other code has made or rewritten it, so that it is known when the user returns. */
  stamp(): void;
}

export function createWriter(position: Position): Writer {
  let times: number[] = [];

  function write(method: WriteMethod, entry: WindowEntry, href?: URL): boolean {
    const before: unknown = history.state;
    try {
      history[method](toStoredState(entry), '', href);
    } catch (error) {
      if ((error as Error).name === 'SecurityError' && isAtLimit()) return false;
      throw error;
    }
    if (history.state === before) return false;
    times = [performance.now(), ...times.slice(0, FREE_WRITES - 1)];
    position.note(entry);
    return true;
  }

  return {
    write,
    shouldWait() {
      const now = performance.now();
      return now - (times[FREE_WRITES - 1] ?? -Infinity) < LIMIT_PERIOD_MS && now - times[0]! < WRITE_INTERVAL_MS;
    },
    stamp() {
      const entry = position.look();
      // A state that is a string or a number has no room for a stamp.
      if (typeof (history.state ?? {}) === 'object' && stampedKey() !== entry.key)
        safely(() => write('replaceState', entry));
    },
  };
}

/** Firefox throws the same error for a URL that it will never allow. A write that changes nothing tells the two apart. */
function isAtLimit(): boolean {
  try {
    history.replaceState(history.state, '');
    return false;
  } catch {
    return true;
  }
}
