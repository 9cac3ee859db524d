import { isEmpty } from '../support/records.js';
import type { HistoryEntry, HistoryState } from './history.js';

/** What the router keeps in `history.state.espalier`, beside the app's own keys. docs/history.md has the format. */
interface Stamp {
  readonly version: 1;
  readonly index: number;
  readonly key: string;
  readonly routerUrl?: string | undefined;
  readonly series?: string | undefined;
}

export interface WindowEntry extends HistoryEntry {
  /** Indexes can be compared only within a series. An entry whose place in the stack is unknown begins a new one. */
  readonly series?: string | undefined;
}

export function toStoredState({ state, index, key, routerUrl, series }: WindowEntry): object {
  const stamp: Stamp = { version: 1, index, key, routerUrl, series };
  return { ...state, espalier: stamp };
}

/** Reads `history.state`. An entry that the router never wrote is taken to stand at `fallbackIndex`. */
export function fromStoredState(stored: unknown, url: string, fallbackIndex: number): WindowEntry {
  const { espalier, ...rest } = (typeof stored === 'object' ? { ...stored } : {}) as HistoryState;
  const { index, key, routerUrl, series } = Object(espalier) as Partial<Stamp>;
  return {
    url,
    routerUrl: typeof routerUrl === 'string' ? routerUrl : undefined,
    state: isEmpty(rest) ? undefined : rest,
    index: Number.isInteger(index) ? index! : fallbackIndex,
    key: typeof key === 'string' ? key : newKey(),
    series: typeof series === 'string' ? series : undefined,
  };
}

/** The key in the stamp of the window's present entry, if it has one. */
export function stampedKey(): unknown {
  return (history.state as { espalier?: Partial<Stamp> } | null)?.espalier?.key;
}

export function newKey(): string {
  return Math.random().toString(36).slice(2);
}
