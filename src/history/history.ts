/** The app's own data on a history entry. It must survive `structuredClone`. */
export type HistoryState = Readonly<Record<string, unknown>>;

export interface HistoryEntry {
  /** What the address bar shows, without the base. */
  readonly url: string;
  /** The URL that the router showed, where `browserUrl` made the two differ. */
  readonly routerUrl: string | undefined;
  readonly state: HistoryState | undefined;
  /** Its place in the stack. Only the distance between two entries has a meaning. */
  readonly index: number;
  /** Tells it from every other entry, also after a reload. Replacing an entry keeps its key. */
  readonly key: string;
}

export type EntryContent = Pick<HistoryEntry, 'url' | 'routerUrl' | 'state'>;

/** Where a router keeps its URL. */
export interface RouterHistory {
  readonly entry: HistoryEntry;
  push(content: EntryContent): void;
  replace(content: EntryContent): void;
  go(distance: number): void;
  back(): void;
  forward(): void;
  /** Undoes a move: returns to `entry` without telling the listeners. */
  returnTo(entry: HistoryEntry): void;
  /** Hears of Back, Forward and `go`. Returns a function that stops it. */
  listen(listener: () => void): () => void;
  /** What a link to the app's `url` has as its href. */
  toHref(url: string): string;
  /** The app's URL that an absolute `href` stands for, or null if it leads out of the app. */
  fromHref(href: string): string | null;
  /** Other code reads this history's address, so the router leaves a query or a fragment spelled as it came. */
  readonly keepsSpelling?: boolean;
  /** A router with `caseSensitive: false` calls it before it starts: from then on the base matches in any case. */
  ignoreCase?(): void;
  /** Writes now what was held back for the browser's limit on writes. Gives false if the address is still behind. */
  flush?(): boolean;
  /**
   * Only the history of the page's own router has this. That router owns the window: its title, its scroll restoration
   * and every link in it. A router whose history lacks it is embedded, and keeps to its own elements.
   */
  setTitle?(title: string): void;
}

export function ownsWindow(history: RouterHistory): boolean {
  return history.setTitle !== undefined;
}
