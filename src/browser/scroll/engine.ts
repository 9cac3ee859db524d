// Scroll restoration for any router: it knows history entries only by an id. scroller.ts ties it to routes.

import { focusedElement, isField, openAnchor } from '../page.js';
import { locatorOf, positionsOf, scrolledContainers, scrollTo, windowScroller, type Positions } from './containers.js';
import { AnchorGoal, PositionGoal, type Goal } from './goals.js';
import { PositionStore } from './storage.js';

const DEFAULT_TIMEOUT_MS = 10_000;
const SCROLL_KEYS = ['ArrowUp', 'ArrowDown', 'PageUp', 'PageDown', 'Home', 'End', ' '];

export interface EngineOptions {
  /** Milliseconds to wait for late content. */
  readonly timeout?: number | undefined;
  /**
   * False where the entries are not the window's: nothing is then stored, and the browser keeps its own restoration.
   */
  readonly isWindowHistory: boolean;
}

export class ScrollEngine {
  /** The history entry that the page shows. The router's adapter keeps it up to date. */
  entryId: string | undefined;
  /** Positions to use in place of the measured ones while a pending view hides a view, whose containers collapse. */
  suspended: Positions = {};

  readonly #store: PositionStore;
  readonly #timeout: number;
  readonly #lifetime = new AbortController();
  #goals: Goal[] = [];
  #frame = 0;
  /** Ends the listeners of the restoration under way. */
  #pursuit: AbortController | undefined;

  constructor({ timeout = DEFAULT_TIMEOUT_MS, isWindowHistory }: EngineOptions) {
    this.#timeout = timeout;
    this.#store = new PositionStore(isWindowHistory);
    if (isWindowHistory) this.#takeOverFromBrowser();
  }

  /** The page's scroll positions. A container that is still being restored counts as being at its goal. */
  measure(scrolled = scrolledContainers()): Positions {
    const wanted = this.#goals
      .filter((goal) => goal instanceof PositionGoal)
      .filter((goal) => !goal.isReached && !goal.isOverruled)
      .map(({ locator, position }) => [locator, position] as const);
    return { ...positionsOf(scrolled), ...Object.fromEntries(wanted), ...this.suspended };
  }

  /** Notes the positions under `entryId`. */
  save(positions = this.measure()): void {
    if (this.entryId !== undefined) this.#store.set(this.entryId, positions);
  }

  savedFor(entryId: string): Positions | undefined {
    return this.#store.get(entryId);
  }

  /** Puts the whole page as it was: the containers that `positions` leaves out go to their start. */
  restorePage(positions: Positions, isDrawn: () => boolean): void {
    this.stop();
    this.#pursue(goalsFor(positions), isDrawn, () => {
      for (const container of scrolledContainers()) {
        if (!(locatorOf(container) in positions)) scrollTo(container, [0, 0]);
      }
    });
  }

  /** Moves only the containers in `positions`. */
  restore(positions: Positions, isDrawn: () => boolean): void {
    const goals = goalsFor(positions);
    if (goals.length) this.#pursue([...this.#goals, ...goals], isDrawn);
  }

  /** Goes to the anchor of a page that is still being drawn. */
  reveal(fragment: string, isDrawn: () => boolean): void {
    this.#pursue([new AnchorGoal(fragment)], isDrawn);
  }

  /** Goes to an anchor of the present page as a browser does: smoothly, if the page's CSS says so. */
  jump(fragment: string): void {
    this.stop();
    const anchor = openAnchor(fragment);
    if (anchor) anchor.scrollIntoView();
    else if (/^(?:top)?$/i.test(fragment)) windowScroller().scrollTo(0, 0);
    else this.reveal(fragment, () => true);
  }

  /** Gives up on what is not yet restored. */
  stop(): void {
    cancelAnimationFrame(this.#frame);
    this.#pursuit?.abort();
    this.#goals = [];
  }

  dispose(): void {
    this.stop();
    this.#lifetime.abort();
  }

  /**
   * Scrolls towards the goals in each animation frame: after the framework has drawn, and before the browser paints.
   */
  #pursue(goals: Goal[], isDrawn: () => boolean, prepare?: () => void): void {
    this.stop();
    this.#goals = goals;
    this.#pursuit = new AbortController();
    this.#yieldToUser(this.#pursuit.signal);
    let deadline: number | undefined;

    const onFrame = (now: number): void => {
      this.#frame = requestAnimationFrame(onFrame);
      if (deadline === undefined) {
        if (!isDrawn()) return;
        deadline = now + this.#timeout;
        prepare?.();
      }
      if (now <= deadline) this.#goals = this.#goals.filter((goal) => goal.pursue());
      if (now > deadline || !this.#goals.length) this.stop();
    };
    this.#frame = requestAnimationFrame(onFrame);
  }

  /**
   * Stops restoring when the user tries to scroll. It listens for input and not for scroll events, because a page that
   * is still too short to scroll fires none.
   */
  #yieldToUser(signal: AbortSignal): void {
    const options = { signal, capture: true, passive: true };
    // A click or a key may make the app scroll, so stop holding the positions that are already reached.
    const letGoOfReached = (): void => void (this.#goals = this.#goals.filter((goal) => !goal.isReached));
    const onKey = ({ key }: KeyboardEvent): void =>
      SCROLL_KEYS.includes(key) && !isField(focusedElement()) ? this.stop() : letGoOfReached();
    // Sideways wheel events are ignored: they may be the end of the swipe gesture that went Back.
    addEventListener('wheel', ({ deltaX, deltaY }) => Math.abs(deltaY) > Math.abs(deltaX) && this.stop(), options);
    addEventListener('touchmove', () => this.stop(), options);
    addEventListener('keydown', onKey, options);
    addEventListener('pointerdown', letGoOfReached, options);
  }

  /** Under `scrollRestoration = 'manual'`, WebKit shows a page from the back-forward cache at its top. */
  #onReturnFromCache(): void {
    this.#store.load();
    const saved = this.entryId === undefined ? undefined : this.savedFor(this.entryId);
    if (saved) this.restorePage(saved, () => true);
  }

  #takeOverFromBrowser(): void {
    const { signal } = this.#lifetime;
    const original = history.scrollRestoration;
    history.scrollRestoration = 'manual';
    signal.addEventListener('abort', () => (history.scrollRestoration = original));

    const persist = (): void => {
      this.save();
      this.#store.persist();
    };
    addEventListener('pagehide', persist, { signal });
    addEventListener('pageshow', ({ persisted }) => persisted && this.#onReturnFromCache(), { signal });
    // A phone may discard a hidden tab with no `pagehide`.
    document.addEventListener('visibilitychange', () => document.hidden && persist(), { signal });

    // The browser scrolls to a fragment before it fires `popstate`, so the position must be saved earlier. The
    // Navigation API announces every such jump. Without that API, only clicks on links are caught.
    const { navigation } = window as { navigation?: EventTarget };
    const saveBeforeJump = (event: Event): void => void (isJump(event) && this.save());
    navigation?.addEventListener('navigate', saveBeforeJump, { signal });
    addEventListener('click', saveBeforeJump, { signal, capture: true });
  }
}

function goalsFor(positions: Positions): Goal[] {
  return Object.entries(positions).map(([locator, position]) => new PositionGoal(locator, position));
}

function isJump(event: Event): boolean {
  if ('hashChange' in event) return event.hashChange === true;
  return event.composedPath().some((node) => node instanceof Element && node.matches('[href*="#"]'));
}
