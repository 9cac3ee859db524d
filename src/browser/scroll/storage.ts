import type { Position, Positions } from './containers.js';

const STORAGE_KEY = 'espalier:scroll';
const VERSION = 1;
const MAX_ENTRIES = 100;
const MAX_CONTAINERS = 50;
const MAX_CHARACTERS = 100_000;

type StoredEntry = [id: string, positions: Positions];

/**
 * The scroll positions of the most recently left history entries. They are served from memory, so if `sessionStorage`
 * fails they are lost only on a reload.
 */
export class PositionStore {
  readonly #isPersistent: boolean;
  /** The oldest first. */
  readonly #entries = new Map<string, Positions>();

  constructor(isPersistent: boolean) {
    this.#isPersistent = isPersistent;
    this.load();
  }

  get(id: string): Positions | undefined {
    return this.#entries.get(id);
  }

  set(id: string, positions: Positions): void {
    this.#entries.delete(id);
    this.#entries.set(id, Object.fromEntries(Object.entries(positions).slice(0, MAX_CONTAINERS)));
    if (this.#entries.size > MAX_ENTRIES) this.#entries.delete(this.#entries.keys().next().value!);
  }

  /** Reads the positions that this tab has saved in `sessionStorage`, also from other page loads. */
  load(): void {
    if (this.#isPersistent) for (const [id, positions] of readStored()) this.set(id, positions);
  }

  /** Writes as many of the newest entries as fit. */
  persist(): void {
    if (!this.#isPersistent) return;
    let entries = [...this.#entries];
    while (entries.length && !writeStored(entries)) entries = entries.slice(Math.ceil(entries.length / 2));
  }
}

function readStored(): StoredEntry[] {
  try {
    const { version, entries } = JSON.parse(sessionStorage.getItem(STORAGE_KEY) ?? '{}') as Record<string, unknown>;
    return version === VERSION && Array.isArray(entries) ? entries.filter(isStoredEntry) : [];
  } catch {
    // Blocked or corrupt.
    return [];
  }
}

function writeStored(entries: readonly StoredEntry[]): boolean {
  const text = JSON.stringify({ version: VERSION, entries });
  if (text.length > MAX_CHARACTERS) return false;
  try {
    sessionStorage.setItem(STORAGE_KEY, text);
    return true;
  } catch {
    // Blocked or full.
    return false;
  }
}

function isStoredEntry(value: unknown): value is StoredEntry {
  if (!Array.isArray(value)) return false;
  const [id, positions] = value as unknown[];
  if (typeof id !== 'string' || typeof positions !== 'object' || positions === null) return false;
  return Object.values(positions).every(isPosition);
}

function isPosition(value: unknown): value is Position {
  return Array.isArray(value) && value.length === 2 && value.every(Number.isFinite);
}
