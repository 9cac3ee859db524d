import { coreOf, type Core } from '../../navigation/core.js';
import type { Live } from '../../navigation/live-route.js';
import type { RouterPlugin } from '../../navigation/plugin.js';
import type { Navigation } from '../../navigation/router.js';
import { routerError } from '../../support/errors.js';
import {
  branchAt,
  changesBetween,
  drawnTest,
  elementsOf,
  framesAround,
  isOfPage,
  otherPanes,
  routesIn,
  shownBranch,
  type Branch,
  type OutletChange,
} from '../outlets.js';
import { hasPage, isInside, isShown } from '../page.js';
import { positionsOf, scrolledContainers, scrollTo, type Positions } from './containers.js';
import { ScrollEngine } from './engine.js';

export interface ScrollRestorationOptions {
  /** Milliseconds to wait for content that arrives late. Default: 10,000. */
  readonly timeout?: number;
}

const DRAW_PATIENCE_MS = 300;

/** Restores the window and nested containers for each history entry, and starts a new page at its top or its anchor. */
export function scrollRestoration({ timeout }: ScrollRestorationOptions = {}): RouterPlugin {
  if (timeout !== undefined && !(timeout >= 0)) throw routerError('invalid-option', 'timeout', 'a number from 0 up');
  return (router) => {
    if (!hasPage()) return {};
    const core = coreOf(router);
    const engine = new ScrollEngine({ timeout, isWindowHistory: router.history.setTitle !== undefined });
    const scroller = new RouteScroller(core, engine);
    // This listener is older than any outlet's, so it sees the page before a pending view covers it.
    core.viewChanges.listen(() => scroller.onCoversChange());
    router.events.subscribe((event) => {
      const navigation = core.transition;
      if (event.type === 'NavigationSkipped' && navigation?.id === event.id) scroller.onSkip(navigation);
    });
    return { onCommit: (navigation) => scroller.onArrival(navigation), dispose: () => engine.dispose() };
  };
}

class RouteScroller {
  readonly #core: Core;
  readonly #engine: ScrollEngine;
  /** Where each hidden `keepAlive` view was left. */
  readonly #kept = new WeakMap<Live, Positions>();
  #shown: { readonly root: Branch; readonly entryKey: string } | undefined;

  constructor(core: Core, engine: ScrollEngine) {
    this.#core = core;
    this.#engine = engine;
  }

  onArrival({ trigger, extras }: Navigation): void {
    const engine = this.#engine;
    const before = this.#shown;
    const root = shownBranch(this.#core.root);
    const entryKey = this.#core.router.history.entry.key;
    const entryId = entryIdOf(this.#core);
    const changes = changesBetween(before?.root, root);
    const { fragment } = root.snapshot;

    const isOtherEntry = entryKey !== before?.entryKey;
    const saved = isOtherEntry ? engine.savedFor(entryId) : undefined;
    const hasBrowserJumped = trigger === 'popstate' && !saved && !changes.length && fragment !== null;
    if ((isOtherEntry || extras.skipLocationChange) && !hasBrowserJumped) engine.save();
    engine.entryId = entryId;
    this.#shown = { root, entryKey };

    const isManual = extras.scroll === 'manual';
    const uncovered = before ? this.#leave(before.root, changes, isManual) : {};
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

  /** Two entries may have the same URL, and a link to an anchor works a second time too. */
  onSkip(navigation: Navigation): void {
    const { fragment } = this.#core.root.snapshot;
    const { scroll, replaceUrl } = navigation.extras;
    if (navigation.trigger === 'popstate') {
      const isNewEntry = !this.#engine.savedFor(entryIdOf(this.#core));
      this.onArrival(navigation);
      if (isNewEntry && fragment !== null) this.#engine.jump(fragment);
    } else if (fragment !== null && scroll !== 'manual' && !replaceUrl) this.#engine.jump(fragment);
  }

  /** A covered view takes no room, so the browser scrolls the containers around it back. */
  onCoversChange(): void {
    const engine = this.#engine;
    const root = this.#shown?.root;
    const places = root ? coveredPlaces(root) : [];
    if (places.length) {
      const scrolled = scrolledContainers();
      const covered = places.flatMap((place) => containersOf(root!, place, scrolled));
      engine.suspended = { ...positionsOf(covered), ...engine.suspended };
    } else {
      engine.restore(engine.suspended, () => true);
      engine.suspended = {};
    }
  }

  /** Readies the containers of the outlets that change. Gives the positions of covered ones that are to stay. */
  #leave(root: Branch, changes: readonly OutletChange[], isManual: boolean): Positions {
    const engine = this.#engine;
    const { suspended } = engine;
    engine.suspended = {};
    if (!changes.length) return suspended;
    // A view that tidies its query, or a panel that opens, does not end the wait for late content.
    if (changes.some((change) => isOfPage(change) || (change.from && change.to))) engine.stop();

    const scrolled = scrolledContainers();
    const toStart = new Set<Element>();
    for (const { place, from, to } of changes) {
      const containers = containersOf(root, place, scrolled);
      for (const { live } of routesIn(from)) {
        if (this.#core.kept.has(live!)) this.#kept.set(live!, { ...positionsOf(containers), ...suspended });
      }
      // A view that leaves takes its own containers along.
      const leaving = from?.live === to?.live ? [] : elementsOf(from);
      for (const container of containers) if (!isInside(container, leaving)) toStart.add(container);
    }
    if (isManual) return suspended;
    for (const container of toStart) if (!container.hasAttribute('data-scroll-keep')) scrollTo(container, [0, 0]);
    const replacesCovered = changes.some(({ from }) =>
      routesIn(from).some((route) => !elementsOf(route).every(isShown)),
    );
    return replacesCovered ? {} : suspended;
  }

  #takeKept(live: Live): Positions | undefined {
    const positions = this.#kept.get(live);
    this.#kept.delete(live);
    return positions;
  }
}

/** Those of `candidates` that scroll the view at `place`: inside it or around it, but not of another pane. */
function containersOf(root: Branch, place: readonly string[], candidates: readonly Element[]): Element[] {
  const views = elementsOf(branchAt(root, place));
  const frames = framesAround(root, place);
  const others = otherPanes(root, place);
  return candidates.filter(
    (container) => frames.includes(container) || (isInside(container, views) && !isInside(container, others)),
  );
}

function coveredPlaces({ live, children }: Branch, above: readonly string[] = []): string[][] {
  const own = [...(live!.pending?.keys() ?? [])].map((outlet) => [...above, outlet]);
  return [...own, ...children.flatMap((child) => coveredPlaces(child, [...above, child.snapshot.outlet]))];
}

/** An entry keeps its key when it is replaced or redirected, so its id has the URL in it too. */
function entryIdOf({ router }: Core): string {
  return `${router.history.entry.key}:${hashOf(router.url)}`;
}

/** Keeps URLs, which may be long or private, out of the storage. */
function hashOf(text: string): string {
  let hash = 0;
  for (const character of text) hash = (Math.imul(hash, 31) + character.codePointAt(0)!) >>> 0;
  return hash.toString(36);
}
