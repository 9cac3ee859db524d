// Angular gives a history entry a new id at each visit, and starts again from 1 after a reload. Saved positions need an
// id that lasts, so each entry gets a key of our own.

import { newKey } from '../../history/stamp.js';

/** What is kept in `history.state.espalier`. Angular carries it through Back, Forward and reloads. */
interface StoredEntryKey {
  readonly version: 1;
  readonly key: string;
}

export function storedKey(): string | undefined {
  const { key } = Object((history.state as { espalier?: unknown } | null)?.espalier) as Partial<StoredEntryKey>;
  return typeof key === 'string' ? key : undefined;
}

/** Gives the present entry this key, or a new one. */
export function stampEntry(key = newKey()): string {
  if (storedKey() === key) return key;
  try {
    history.replaceState({ ...history.state, espalier: { version: 1, key } satisfies StoredEntryKey }, '');
  } catch {
    // A browser may limit how often the history is written. This entry's scroll position is then not restored.
  }
  return key;
}
