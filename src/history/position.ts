import { sameItems } from '../support/records.js';
import type { HistoryEntry } from './history.js';
import { fromStoredState, newKey, stampedKey, type WindowEntry } from './stamp.js';

/** An entry as it was last seen, without its state. */
interface Place extends Omit<WindowEntry, 'state'> {
  /** Its key in the Navigation API, where there is one. */
  readonly slot: string | undefined;
}

/** Knows which entry the window stands on, although other code may erase a stamp, copy it, or add entries with none. */
export interface Position {
  /** The present entry. It is the same object until something changes. `isMove` says that `popstate` has fired. */
  look(isMove?: boolean): WindowEntry;
  /** The window now stands on this entry. */
  note(entry: WindowEntry): void;
  /** Starts a move to an entry seen earlier. Gives false, and does nothing, if the way is not certain. */
  moveTo(entry: HistoryEntry): boolean;
}

/** `hearsMoves` says whether `look` is told of every move at present. */
export function trackPosition(readUrl: () => string, hearsMoves: () => boolean): Position {
  const places = new Map<string, Place>();
  let here: WindowEntry | undefined;
  let seen: unknown[] = [];
  let lastHref = '';
  let length = history.length;

  const signs = (): unknown[] => [history.state, readUrl(), currentSlot()?.key];

  function note(entry: WindowEntry): void {
    const { state: _state, ...place } = (here = entry);
    // The URL is kept as the browser spells it, since that is how it will be read again.
    places.set(entry.key, { ...place, url: readUrl(), slot: currentSlot()?.key });
    seen = signs();
    lastHref = location.href;
    length = history.length;
  }

  function identify(isMove: boolean): WindowEntry {
    const found = fromStoredState(history.state, readUrl(), history.length - 1);
    const isStamped = stampedKey() === found.key;
    if (!here) return isStamped ? found : { ...found, series: newKey() };

    const slot = currentSlot();
    const isSamePlace = (place: Place): boolean => place.slot === slot?.key;
    const recall = ({ url, routerUrl, index, key, series }: Omit<Place, 'slot'>): WindowEntry => ({
      ...found,
      routerUrl: url === found.url ? routerUrl : undefined,
      index,
      key,
      series,
    });
    const add = (distance: number, series?: string): WindowEntry =>
      recall({ ...here!, routerUrl: undefined, index: here!.index + distance, key: newKey(), series });

    if (slot) {
      const original = places.get(found.key);
      if (isStamped && (!original || isSamePlace(original))) return found;
      const known = [...places.values()].findLast(isSamePlace);
      if (known) return recall(known);
      const from = slotOf(here);
      return from ? add(slot.index - from.index, here.series) : add(1, newKey());
    }

    const wasEntryAdded = history.length !== length;
    if (!isMove && hearsMoves() && (!isStamped || found.key === here.key)) {
      // Other code has written. The added entry may be a frame's, so it is not counted: too short a move does no harm.
      // The entry's place has its URL in the browser's spelling, which `here` may not have.
      return wasEntryAdded ? add(0, here.series) : isStamped ? found : recall(places.get(here.key)!);
    }
    if (isStamped) return found;
    const [page, fragment] = location.href.split('#');
    const isNewFragment = fragment !== undefined && location.href !== lastHref && lastHref.split('#')[0] === page;
    // A link to a fragment adds its entry right after the present one. Any other entry with no stamp may be anywhere.
    return add(1, isMove && wasEntryAdded && isNewFragment && history.state === null ? here.series : newKey());
  }

  // Feature-detected: navigation. It is used only where `currentSlot` has found it.
  function slotOf({ key }: HistoryEntry): NavigationHistoryEntry | undefined {
    return navigation.entries().find((slot) => slot.key === places.get(key)?.slot);
  }

  return {
    note,
    look(isMove = false) {
      if (isMove || !sameItems(seen, signs())) note(identify(isMove));
      length = history.length;
      return here!;
    },
    moveTo(entry) {
      // Feature-detected: navigation
      if (currentSlot()) {
        const slot = slotOf(entry);
        // The caller waits for the arrival, so a failure needs no answer here.
        if (slot) void Promise.allSettled(Object.values(navigation.traverseTo(slot.key)));
        return slot !== undefined;
      }
      const place = places.get(entry.key);
      const distance = place && place.series === here!.series ? place.index - here!.index : 0;
      if (distance) history.go(distance);
      return distance !== 0;
    },
  };
}

// Feature-detected: navigation
/** Safari before 26.2 has no Navigation API, and a sandboxed frame has no entries in it. */
export function currentSlot(): NavigationHistoryEntry | undefined {
  return (window.navigation as Navigation | undefined)?.currentEntry ?? undefined;
}
