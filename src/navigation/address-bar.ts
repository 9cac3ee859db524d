import type { EntryContent, HistoryEntry, RouterHistory } from '../history/history.js';
import { logError, routerError, safely } from '../support/errors.js';
import type { UrlTree } from '../url/tree.js';

/** Keeps the history in step with the views: it knows the entry that they show, and can get back to it. */
export class AddressBar {
  readonly #history: RouterHistory;
  readonly #meaningOf: (url: string | UrlTree) => string;
  #shown: HistoryEntry;
  /** A move or a push has left the shown entry. What other scripts do to the history is not the router's to undo. */
  #hasLeft = false;
  /** The entry that a navigation pushed ahead of its views. The next write takes its place. */
  #provisionalKey: string | undefined;
  /** What an entry held before a navigation replaced it ahead of its views. */
  #overwritten: HistoryEntry | undefined;

  constructor(history: RouterHistory, meaningOf: (url: string | UrlTree) => string) {
    this.#history = history;
    this.#meaningOf = meaningOf;
    this.#shown = history.entry;
  }

  get isOnShownEntry(): boolean {
    return this.#history.entry.key === this.#shown.key && this.shows(this.#shown.url);
  }

  /** Whether the address means the same as `url`. Browsers escape some characters themselves, and people others. */
  shows(url: string | UrlTree): boolean {
    const address = this.#history.entry.url;
    return address === url || this.#meaningOf(address) === this.#meaningOf(url);
  }

  /** Back, Forward or a link to a fragment has changed the entry. */
  noteMove(): void {
    this.#hasLeft = true;
  }

  write(content: EntryContent, replaces: boolean): void {
    if (!replaces) this.#undoOverwrite();
    const { entry } = this.#history;
    const { routerUrl, key } = entry;
    try {
      if (replaces || key === this.#provisionalKey || (routerUrl === content.routerUrl && this.shows(content.url))) {
        this.#history.replace(content);
        if (key !== this.#provisionalKey && key !== this.#overwritten?.key) this.#overwritten = entry;
      } else {
        this.#history.push(content);
        this.#provisionalKey = this.#history.entry.key;
        this.#hasLeft = true;
      }
    } catch (cause) {
      const error = Object.assign(routerError('history-write', content.url), { cause });
      // On a first load or after Back the address is right as it is, so the page can show.
      if (!this.shows(content.url)) throw error;
      logError(error);
    }
  }

  /** The views now show the history's entry. */
  accept(): void {
    this.#shown = this.#history.entry;
    this.#hasLeft = false;
    this.#provisionalKey = undefined;
    this.#overwritten = undefined;
  }

  /** The views stay as they are, so undo what was done to the history since they last changed. */
  restore(): void {
    this.#undoOverwrite();
    const { entry } = this.#history;
    const shown = this.#shown;
    this.#provisionalKey = undefined;
    if (!this.#hasLeft) return;
    this.#hasLeft = false;
    if (entry.index !== shown.index || entry.key !== shown.key) this.#history.returnTo(shown);
    else if (!this.shows(shown.url)) safely(() => this.#history.replace(shown));
  }

  #undoOverwrite(): void {
    const original = this.#overwritten;
    this.#overwritten = undefined;
    if (original?.key === this.#history.entry.key) safely(() => this.#history.replace(original));
  }
}
