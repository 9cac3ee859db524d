import type { RouterEvent } from '../api/events.js';
import type { Navigation } from '../api/router.js';
import { flatten, primaryChain } from '../match/walk.js';
import type { Core, NavigationUnderWay, RouteInstance } from '../navigation/index.js';
import { logError } from '../support/errors.js';
import { EMPTY, own } from '../support/records.js';
import { sameQuery } from '../url/contains.js';
import type { QueryParams, UrlTree } from '../url/tree.js';
import { combineQuery, type QueryInput } from '../url/values.js';
import { parseQueryAhead } from './query-parse.js';
import { Typing } from './typing.js';

export interface QueryStateOptions {
  /** Add a history entry. By default the present one is replaced. */
  readonly push?: boolean | undefined;
  /** Milliseconds without a further change before the URL is written. The value shows at once all the same. */
  readonly debounce?: number | undefined;
}

/** One use of the hook. */
export interface Author {
  readonly route: RouteInstance;
}

/** The newest value that was set for one key. */
interface Edit {
  readonly value: unknown;
  readonly author: Author;
  readonly push: boolean;
  /** Where it was typed. */
  readonly field: Element | undefined;
  /** The last navigation that had started when it was set. */
  readonly setAfter: Navigation | null;
  /** The page that it is meant for. Undefined until there is a first one. */
  place: string | undefined;
  /**
   * - waiting: for the debounce, or for another navigation to end
   * - sent: a navigation carries it
   * - held: there is nothing to write, but its field keeps the text until the user leaves it
   * - refused: it goes as soon as no composition is under way
   */
  stage: 'waiting' | 'sent' | 'held' | 'refused';
  /** Another navigation has superseded its write once already. */
  isRetry?: boolean;
}

/** The `info` of a write. A redirect hands that on, and so counts as a part of the write. */
const OWN_WRITE = /* @__PURE__ */ Symbol('espalier query state');

/** The changes to one router's query that show ahead of the URL, and the navigations that bring the URL up to them. */
export class QueryDraft {
  /** The values that were set, by key. It is another object after each change. */
  values: QueryInput = EMPTY;
  /** Those of them that are being typed, and must show letter for letter. */
  typed: QueryInput = EMPTY;

  readonly #core: Core;
  readonly #onChange: () => void;
  readonly #edits = new Map<string, Edit>();
  readonly #typing = new Typing(() => this.#publish());
  #timer: ReturnType<typeof setTimeout> | undefined;
  /** The last navigation that has started. Only that one can commit. */
  #started: NavigationUnderWay | null;
  #shown: UrlTree;
  /** The values of the last write, until a navigation arrives. */
  #sent: QueryInput = EMPTY;

  constructor(core: Core, onChange: () => void) {
    this.#core = core;
    this.#onChange = onChange;
    this.#started = core.navigation;
    this.#shown = core.state.tree;
    core.router.events.subscribe((event) => this.#onEvent(event));
    // The root hears of a commit before any view does, so no view sees the draft of the page before.
    core.root.changes.listen(() => this.catchUp());
  }

  set(author: Author, changes: QueryInput, { push = false, debounce = 0 }: QueryStateOptions): void {
    const { state, hasNavigated } = this.#core;
    // This throws on a value that a URL cannot hold, before anything has changed.
    const raw = combineQuery(state.tree.queryParams, { ...this.values, ...changes }, 'merge');
    for (const [key, value] of Object.entries(changes)) {
      const field = this.#typing.sourceOf(value);
      const earlier = this.#edits.get(key);
      // "-" is on the way to "-5". To write it would put an error view in place of the field.
      const isUnfinished = field && !parseQueryAhead(flatten(state.root), raw);
      this.#edits.set(key, {
        value,
        author,
        field,
        push: push || (!!earlier && isUnwritten(earlier) && earlier.push),
        setAfter: this.#started,
        place: hasNavigated ? placeOf(author.route) : undefined,
        stage: isUnfinished ? 'held' : 'waiting',
      });
    }
    clearTimeout(this.#timer);
    this.#timer = debounce > 0 ? setTimeout(() => this.#endDebounce(), debounce) : undefined;
    this.#publish();
    this.#write();
  }

  /** Drops what `author` has set, if the debounce still holds it back. */
  withdraw(author: Author): void {
    if (this.#timer === undefined) return;
    for (const [key, edit] of this.#edits)
      if (edit.author === author && edit.stage === 'waiting') this.#edits.delete(key);
    this.#publish();
  }

  /** Takes note of a commit, if there has been one. */
  catchUp(): void {
    if (this.#shown !== this.#core.state.tree) this.#arrive();
  }

  #endDebounce(): void {
    this.#timer = undefined;
    this.#write();
  }

  /** It never supersedes another's navigation. The end of that one decides whether there is still something to write. */
  #write(): void {
    const { navigation, router } = this.#core;
    if (this.#timer !== undefined || (navigation && !isOwn(navigation))) return;
    const due = [...this.#edits].filter(([, edit]) => isUnwritten(edit));
    if (!due.some(([, edit]) => edit.stage === 'waiting')) return;

    for (const [, edit] of due) edit.stage = 'sent';
    const queryParams = (this.#sent = Object.fromEntries(due.map(([key, { value }]) => [key, value])));
    const extras = {
      replaceUrl: !due.some(([, edit]) => edit.push),
      state: router.history.entry.state,
      scroll: 'manual',
      focusReset: 'manual',
      info: OWN_WRITE,
    } as const;
    void this.#core
      .navigateFromShown({ queryParams }, extras)
      .catch(logError)
      .then(() => {
        if (this.#sent !== queryParams) return;
        for (const [, edit] of due) if (edit.stage === 'sent') edit.stage = 'refused';
        this.#publish();
      });
  }

  #onEvent({ type }: RouterEvent): void {
    if (type === 'NavigationStart' || type === 'NavigationSkipped') {
      this.#started = this.#core.navigation;
      if (!isOwn(this.#started)) this.#takeBackSent();
      if (type === 'NavigationSkipped') this.#arrive();
    }
    // A navigation is still under way during its last event.
    if (this.#edits.size && type.startsWith('Navigation')) queueMicrotask(() => this.#write());
  }

  /** Another navigation has superseded the write. It is tried again only once, as a guard may navigate on each attempt. */
  #takeBackSent(): void {
    for (const edit of this.#edits.values()) {
      if (edit.stage !== 'sent') continue;
      edit.stage = edit.isRetry ? 'refused' : 'waiting';
      edit.isRetry = true;
    }
    if (this.#edits.size) this.#publish();
  }

  /** The navigation that started last has shown its URL. */
  #arrive(): void {
    const before = this.#shown.queryParams;
    const navigation = this.#started;
    const { queryParams } = (this.#shown = this.#core.state.tree);
    const written = combineQuery(before, this.#sent, 'merge');
    this.#sent = EMPTY;
    if (!navigation || !this.#edits.size) return;
    const { isAmendment, isReload, trail } = navigation.request;

    for (const [key, edit] of this.#edits) {
      const { route } = edit.author;
      const isAsIn = (other: QueryParams): boolean => sameQuery(only(key, queryParams), only(key, other));
      let stays = route.isActive && (edit.place ??= placeOf(route)) === placeOf(route);
      if (navigation.trigger === 'popstate') stays = false;
      else if (!isOwn(navigation)) {
        const leavesKeyAlone = Boolean(isAmendment || isReload) && (isAsIn(before) || isAsIn(written));
        stays &&= edit.setAfter === navigation || leavesKeyAlone;
      } else if (edit.stage === 'sent') {
        edit.stage = 'held';
        // A guard has redirected to another value.
        if (trail && !isAsIn(written)) stays = false;
      }
      if (!stays) this.#edits.delete(key);
    }
    this.#publish();
  }

  /** Drops the edits that have served their purpose, and tells the views. */
  #publish(): void {
    const { field, isComposing } = this.#typing;
    const values: [string, unknown][] = [];
    const typed: [string, unknown][] = [];
    for (const [key, edit] of this.#edits) {
      const isTyped = !!field && edit.field === field;
      if (isUnwritten(edit) || (isTyped && (edit.stage === 'held' || isComposing))) {
        values.push([key, edit.value]);
        if (isTyped) typed.push([key, edit.value]);
      } else this.#edits.delete(key);
    }
    this.values = values.length ? Object.fromEntries(values) : EMPTY;
    this.typed = Object.fromEntries(typed);
    this.#onChange();
  }
}

function isOwn(navigation: Navigation | null): boolean {
  return navigation?.extras.info === OWN_WRITE;
}

function isUnwritten({ stage }: Edit): boolean {
  return stage === 'waiting' || stage === 'sent';
}

/** The path of the page, and that of the route, which may be in a named outlet. Other outlets may come and go. */
function placeOf({ snapshot }: RouteInstance): string {
  return [...primaryChain(snapshot.root), ...snapshot.pathFromRoot].map(({ url }) => url.join('/')).join('|');
}

function only(key: string, query: QueryParams): QueryParams {
  return { value: own(query, key) ?? [] };
}
