// Decides what a navigation scrolls. It serves our router through plugin.ts, and Angular's through angular/scroll.

import { routerError } from '../../support/errors.js';
import {
  changesBetween,
  drawnTest,
  elementsOf,
  framesAround,
  isOfPage,
  otherPanes,
  routesIn,
  sceneAt,
  type OutletChange,
  type Scene,
} from '../outlets.js';
import { isInside, isRendered } from '../page.js';
import { positionsOf, scrolledContainers, scrollTo, type Positions } from './containers.js';
import type { ScrollEngine } from './engine.js';

export interface ScrollRestorationOptions {
  /** Milliseconds to wait for content that arrives late. Default: 10,000. */
  readonly timeout?: number;
}

export function checkOptions({ timeout }: ScrollRestorationOptions): void {
  if (timeout !== undefined && !(timeout >= 0)) throw routerError('invalid-option', 'timeout', 'a number from 0 up');
}

/** Where a navigation has led. */
export interface Arrival<S> {
  readonly root: S;
  readonly url: string;
  readonly entryKey: string;
  readonly trigger: string;
  readonly extras: {
    readonly scroll?: string | undefined;
    readonly replaceUrl?: boolean | undefined;
    readonly skipLocationChange?: boolean | undefined;
  };
}

/** How the page was scrolled before its views changed. */
export interface Survey {
  readonly page: Positions;
  /** The scrolled containers of each outlet, by its place. */
  readonly outlets: ReadonlyMap<string, { readonly containers: readonly Element[]; readonly positions: Positions }>;
}

const DRAW_PATIENCE_MS = 300;

export class RouteScroller<S extends Scene> {
  readonly #engine: ScrollEngine;
  readonly #isKeptHidden: (route: S) => boolean;
  /** Where each hidden `keepAlive` view was left. */
  readonly #kept = new WeakMap<object, Positions>();
  #shown: Pick<Arrival<S>, 'root' | 'entryKey'> | undefined;

  constructor(engine: ScrollEngine, isKeptHidden: (route: S) => boolean) {
    this.#engine = engine;
    this.#isKeptHidden = isKeptHidden;
  }

  get shown(): Pick<Arrival<S>, 'root' | 'entryKey'> | undefined {
    return this.#shown;
  }

  /** Measures the page now. A router that swaps the views before it calls `onArrival` must call this beforehand. */
  survey(): Survey {
    const root = this.#shown?.root;
    const scrolled = scrolledContainers();
    const outlets = (root && scrolled.length ? placesBelow(root) : []).map((place) => {
      const containers = containersOf(root!, place, scrolled);
      return [JSON.stringify(place), { containers, positions: positionsOf(containers) }] as const;
    });
    return { page: this.#engine.measure(scrolled), outlets: new Map(outlets) };
  }

  onArrival(arrival: Arrival<S>, survey = this.survey()): void {
    const { root, entryKey, trigger, extras } = arrival;
    const engine = this.#engine;
    const before = this.#shown;
    const entryId = entryIdOf(arrival);
    const changes = changesBetween(before?.root, root);
    const { fragment } = root.snapshot;

    const isOtherEntry = entryKey !== before?.entryKey;
    const saved = isOtherEntry ? engine.savedFor(entryId) : undefined;
    const hasBrowserJumped = trigger === 'popstate' && !saved && !changes.length && fragment !== null;
    if ((isOtherEntry || extras.skipLocationChange) && !hasBrowserJumped) engine.save(survey.page);
    engine.entryId = entryId;
    this.#shown = { root, entryKey };

    const isManual = extras.scroll === 'manual';
    const uncovered = before ? this.#leave(changes, survey, isManual) : {};
    const revived = changes.flatMap(({ to }) => routesIn(to)).map(({ live }) => this.#takeKept(live!));
    const isDrawn = drawnTest(changes, DRAW_PATIENCE_MS);
    const isNewPage = changes.some(isOfPage);
    if (isManual) engine.restore(uncovered, isDrawn);
    else if (saved) engine.restorePage(saved, isDrawn);
    else if (fragment !== null && (isNewPage || fragment !== before?.root.snapshot.fragment)) {
      if (changes.length) engine.reveal(fragment, isDrawn);
      else engine.jump(fragment);
    } else {
      engine.restore(Object.assign({}, uncovered, ...revived) as Positions, isDrawn);
    }
  }

  /**
   * Handles a navigation that was skipped as the URL is the same. It may still have to scroll: Back may lead to another
   * entry with that URL, and a second click on a link to an anchor jumps again.
   */
  onSkip(arrival: Arrival<S>): void {
    const { fragment } = arrival.root.snapshot;
    const { scroll, replaceUrl } = arrival.extras;
    if (arrival.trigger === 'popstate') {
      const isNewEntry = !this.#engine.savedFor(entryIdOf(arrival));
      this.onArrival(arrival);
      if (isNewEntry && fragment !== null) this.#engine.jump(fragment);
    } else if (fragment !== null && scroll !== 'manual' && !replaceUrl) this.#engine.jump(fragment);
  }

  /**
   * Takes the places that pending views now cover. A covered view takes no room, so the browser scrolls the containers
   * around it back. Their positions are held here, and restored when no view is covered any more.
   */
  onCoversChange(places: readonly (readonly string[])[]): void {
    const engine = this.#engine;
    if (places.length) {
      const scrolled = scrolledContainers();
      const covered = places.flatMap((place) => containersOf(this.#shown!.root, place, scrolled));
      engine.suspended = { ...positionsOf(covered), ...engine.suspended };
    } else {
      engine.restore(engine.suspended, () => true);
      engine.suspended = {};
    }
  }

  /**
   * Scrolls the containers of the changing outlets to their start, and remembers the positions of `keepAlive` views.
   * Gives the positions to restore for views that a pending view covered and that stay on the page.
   */
  #leave(changes: readonly OutletChange<S>[], survey: Survey, isManual: boolean): Positions {
    const engine = this.#engine;
    const { suspended } = engine;
    engine.suspended = {};
    if (!changes.length) return suspended;
    // Only a new page or a replaced view ends a restoration that waits for late content. An opening panel does not.
    if (changes.some((change) => isOfPage(change) || (change.from && change.to))) engine.stop();

    const toStart = new Set<Element>();
    for (const { place, from, to } of changes) {
      const { containers = [], positions } = survey.outlets.get(JSON.stringify(place)) ?? {};
      for (const route of routesIn(from)) {
        if (this.#isKeptHidden(route)) this.#kept.set(route.live!, { ...positions, ...suspended });
      }
      // Containers inside a leaving view disappear with it, so they need no reset.
      const leaving = from?.live === to?.live ? [] : elementsOf(from);
      for (const container of containers) if (!isInside(container, leaving)) toStart.add(container);
    }
    if (isManual) return suspended;
    for (const container of toStart) if (!container.hasAttribute('data-scroll-keep')) scrollTo(container, [0, 0]);
    const replacesCovered = changes.some(({ from }) =>
      routesIn(from).some((route) => !elementsOf(route).every(isRendered)),
    );
    return replacesCovered ? {} : suspended;
  }

  #takeKept(live: object): Positions | undefined {
    const positions = this.#kept.get(live);
    this.#kept.delete(live);
    return positions;
  }
}

/** The outlets that show a route, and the primary outlets that could. */
function placesBelow({ children }: Scene, above: readonly string[] = []): string[][] {
  const outlets = new Set(['primary', ...children.map(({ snapshot }) => snapshot.outlet)]);
  const own = [...outlets].map((outlet) => [...above, outlet]);
  return [...own, ...children.flatMap((child) => placesBelow(child, [...above, child.snapshot.outlet]))];
}

/** Those of `candidates` that scroll the view at `place`: inside it or around it, but not of another pane. */
function containersOf(root: Scene, place: readonly string[], candidates: readonly Element[]): Element[] {
  const views = elementsOf(sceneAt(root, place));
  const frames = framesAround(root, place);
  const others = otherPanes(root, place);
  return candidates.filter(
    (container) => frames.includes(container) || (isInside(container, views) && !isInside(container, others)),
  );
}

/** An entry keeps its key when it is replaced or redirected, so its id has the URL in it too. */
function entryIdOf({ entryKey, url }: Arrival<unknown>): string {
  // A browser hides an empty fragment, so after Back the URL has none.
  return `${entryKey}:${hashOf(url.replace(/#$/, ''))}`;
}

/** Keeps URLs, which may be long or private, out of the storage. */
function hashOf(text: string): string {
  let hash = 0;
  for (const character of text) hash = (Math.imul(hash, 31) + character.codePointAt(0)!) >>> 0;
  return hash.toString(36);
}
