import { isEmpty } from '../support/records.js';
import type { HistoryEntry, HistoryState } from './history.js';

/** What the router keeps in `history.state.espalier`, beside the app's own keys. docs/history.md has the format. */
interface Stamp {
  readonly version: 1;
  readonly index: number;
  readonly key: string;
  readonly routerUrl?: string | undefined;
}

export function toStoredState({ state, index, key, routerUrl }: HistoryEntry): object {
  const stamp: Stamp = { version: 1, index, key, routerUrl };
  return { ...state, espalier: stamp };
}

/** Reads `history.state`. An entry that the router never wrote is taken to stand at `fallbackIndex`. */
export function fromStoredState(stored: unknown, url: string, fallbackIndex: number): HistoryEntry {
  const { espalier, ...rest } = (typeof stored === 'object' ? { ...stored } : {}) as HistoryState;
  const { index, key, routerUrl } = Object(espalier) as Partial<Stamp>;
  return {
    url,
    routerUrl: typeof routerUrl === 'string' ? routerUrl : undefined,
    state: isEmpty(rest) ? undefined : rest,
    index: Number.isInteger(index) ? index! : fallbackIndex,
    key: typeof key === 'string' ? key : newKey(),
  };
}

export function newKey(): string {
  return Math.random().toString(36).slice(2);
}
