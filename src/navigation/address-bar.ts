import type { EntryContent, HistoryEntry, RouterHistory } from '../history/history.js';
import { logError, routerError, safely } from '../support/errors.js';

/** Keeps the history in step with the views: it knows the entry that they show, and can get back to it. */
export class AddressBar {
  readonly #history: RouterHistory;
  #shown: HistoryEntry;
  /** The entry that a navigation pushed ahead of its views. The next write takes its place. */
  #provisionalKey: string | undefined;
  /** What an entry held before a navigation replaced it ahead of its views. */
  #overwritten: HistoryEntry | undefined;

  constructor(history: RouterHistory) {
    this.#history = history;
    this.#shown = history.entry;
  }

  get isOnShownEntry(): boolean {
    const { entry } = this.#history;
    return entry.key === this.#shown.key && entry.url === this.#shown.url;
  }

  write(content: EntryContent, replaces: boolean): void {
    if (!replaces) this.#undoOverwrite();
    const { entry } = this.#history;
    const { url, routerUrl, key } = entry;
    try {
      if (replaces || key === this.#provisionalKey || (url === content.url && routerUrl === content.routerUrl)) {
        this.#history.replace(content);
        if (key !== this.#provisionalKey && key !== this.#overwritten?.key) this.#overwritten = entry;
      } else {
        this.#history.push(content);
        this.#provisionalKey = this.#history.entry.key;
      }
    } catch (cause) {
      const error = Object.assign(routerError('history-write', content.url), { cause });
      // On a first load or after Back the address is right as it is, so the page can show.
      if (url !== content.url) throw error;
      logError(error);
    }
  }

  /** The views now show the history's entry. */
  accept(): void {
    this.#shown = this.#history.entry;
    this.#provisionalKey = undefined;
    this.#overwritten = undefined;
  }

  /** The views stay as they are, so undo what was done to the history since they last changed. */
  restore(): void {
    this.#undoOverwrite();
    const { entry } = this.#history;
    const shown = this.#shown;
    this.#provisionalKey = undefined;
    if (entry.index !== shown.index) this.#history.returnTo(shown);
    else if (entry.url !== shown.url) safely(() => this.#history.replace(shown));
  }

  #undoOverwrite(): void {
    const original = this.#overwritten;
    this.#overwritten = undefined;
    if (original?.key === this.#history.entry.key) safely(() => this.#history.replace(original));
  }
}
