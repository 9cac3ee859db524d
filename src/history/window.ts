import { safely } from '../support/errors.js';
import { Emitter } from '../support/store.js';
import { decode } from '../url/encoding.js';
import type { HistoryEntry, RouterHistory } from './history.js';
import { currentSlot, trackPosition } from './position.js';
import { newKey, type WindowEntry } from './stamp.js';
import { createWriter, WRITE_INTERVAL_MS, type WriteMethod } from './writer.js';

/** How an app's URL is spelled in the address bar. */
interface Address extends Pick<RouterHistory, 'toHref' | 'fromHref'> {
  read(): string;
}

type Write = [method: WriteMethod, entry: HistoryEntry];

/** A browser may drop a move without a word, and one that only changes a frame fires no event here. */
const RETURN_TIMEOUT_MS = 1000;
/** Chromium and Firefox keep no more entries than this. */
const MAX_HELD = 50;

/** What the path and hash histories share: the window's History API. */
export function windowHistory({ read, toHref, fromHref }: Address): RouterHistory {
  const moves = new Emitter();
  const position = trackPosition(read, () => moves.observed);
  const writer = createWriter(position);
  /** The entry that a return is on its way to. Moving is asynchronous, and a write would cancel it. */
  let returning: WindowEntry | undefined;
  let returnTimer: number | undefined;
  /** The writes that wait for a return or for the browser's limit. A replacement merges into the one before it. */
  let held: Write[] = [];
  let flushTimer: number | undefined;
  /** What was still held for an entry when it was left, by the entry's key. */
  const missed = new Map<string, HistoryEntry>();

  const current = (): HistoryEntry => held.at(-1)?.[1] ?? returning ?? position.look();
  const isBehind = (): boolean => returning !== undefined || held.length > 0;

  function send([method, entry]: Write): boolean {
    const isPush = method === 'pushState';
    if (isPush) writer.stamp();
    const { index, key, series } = position.look();
    if (!isPush && key !== entry.key) {
      missed.set(entry.key, entry);
      return true;
    }
    missed.delete(entry.key);
    // Chromium and Safari refuse a URL that lacks the document's credentials, which `location` hides.
    const { username, password } = new URL(document.URL);
    const href = Object.assign(new URL(toHref(entry.url), location.href), { username, password });
    return writer.write(method, { ...entry, index: isPush ? index + 1 : index, series }, href);
  }

  function write(method: WriteMethod, entry: HistoryEntry): void {
    const isPush = method === 'pushState';
    if (isPush) flush();
    if (!isBehind() && (isPush || !writer.shouldWait()) && send([method, entry])) return;

    // State that cannot be stored must fail its own navigation. jsdom has no `structuredClone`.
    entry = (window as Partial<Window>).structuredClone?.(entry) ?? entry;
    if (!isPush && held.length) held.at(-1)![1] = entry;
    else held = [...held.slice(1 - MAX_HELD), [method, entry]];
    watch();
  }

  function flush(): boolean {
    clearTimeout(flushTimer);
    flushTimer = undefined;
    while (!returning && held[0] && safely(send, held[0]) !== false) held.shift();
    watch();
    return !isBehind();
  }

  /** Keeps the timer and the listeners for just as long as they are needed. */
  function watch(): void {
    if (held.length) flushTimer ??= window.setTimeout(flush, WRITE_INTERVAL_MS);
    window[held.length ? 'addEventListener' : 'removeEventListener']('beforeunload', flush);
    window[isBehind() || moves.observed ? 'addEventListener' : 'removeEventListener']('popstate', onMove);
  }

  function go(distance: number): void {
    flush();
    history.go(distance);
  }

  /** Takes the next step of a return. Where there is no certain way, the entry is added anew. */
  function approach(hasMoved: boolean, mayMove = true): void {
    const target = returning!;
    const { key, url, series } = position.look();
    // Other code may have tidied the query of the entry, and that stays.
    const showsTarget = hasMoved ? pathOf(url) === pathOf(target.url) : decode(url) === decode(target.url);
    clearTimeout(returnTimer);
    if (key === target.key) {
      if (!showsTarget) missed.set(key, target);
      catchUp(key);
    } else if (mayMove && safely(position.moveTo, target)) {
      // A move by key can be repeated. One by distance may only be slow, and a second would then go too far.
      returnTimer = window.setTimeout(() => approach(true, !!currentSlot() && !held.length), RETURN_TIMEOUT_MS);
      return watch();
    } else {
      const isTargetWithoutStamp = hasMoved && showsTarget && series !== target.series;
      if (!isTargetWithoutStamp) held.unshift(['pushState', target]);
    }
    returning = undefined;
    flush();
  }

  function catchUp(key: string): void {
    const entry = missed.get(key);
    if (entry) held.unshift(['replaceState', entry]);
  }

  function onMove(): void {
    const { key } = position.look(true);
    writer.stamp();
    // Entries that were not counted make a return fall short.
    if (returning) return approach(true);

    const left = held[0]?.[1];
    held = [];
    catchUp(key);
    if (left) missed.set(left.key, left);
    flush();
    moves.emit();
  }

  return {
    get entry() {
      return current();
    },
    push: (content) => write('pushState', { ...content, index: current().index + 1, key: newKey() }),
    replace: ({ url, routerUrl, state }) => write('replaceState', { ...current(), url, routerUrl, state }),
    go,
    back: () => go(-1),
    forward: () => go(1),
    returnTo(earlier) {
      flush();
      // An entry that was never written needs no move to be undone.
      held = held.slice(0, held.findLastIndex(([, entry]) => entry.key === earlier.key) + 1);
      if (held.length || returning) return;
      returning = earlier;
      approach(false);
    },
    listen(listener) {
      // A move that nobody heard must not pass for a write.
      position.look();
      const stop = moves.listen(listener);
      watch();
      return () => {
        stop();
        flush();
      };
    },
    flush,
    keepsSpelling: true,
    toHref,
    fromHref,
    setTitle: (title) => void (document.title = title),
  };
}

/** Decoded, as a browser may have escaped more of it than the router did. */
function pathOf(url: string): string {
  return decode(url.split(/[?#]/)[0]!);
}
