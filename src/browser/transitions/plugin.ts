import type { RouterPlugin } from '../../api/plugin.js';
import type { RouterState, RouteSnapshot } from '../../api/snapshot.js';
import type { Snapshot } from '../../match/snapshot.js';
import { coreOf } from '../../navigation/index.js';
import { logError, routerError, safely } from '../../support/errors.js';
import {
  changesBetween,
  elementsOf,
  framesAround,
  paneOf,
  plannedChanges,
  sceneAt,
  shownScene,
  whenDrawn,
  type OutletChange,
  type RouterScene,
} from '../outlets.js';
import { hasPage } from '../page.js';
import { forwardClicks } from './clicks.js';
import { Labels } from './labels.js';

export interface ViewTransitionsOptions {
  /** The outlets whose changes are animated. The page is 'primary'. Default: all. */
  readonly outlets?: readonly string[];
  /** Called for each transition. It may add types to it, or skip it. */
  readonly onViewTransitionCreated?: (info: {
    readonly transition: ViewTransition;
    readonly from: RouteSnapshot;
    readonly to: RouteSnapshot;
  }) => void;
}

/** Short, because the page is frozen while a transition waits for the views to be drawn. */
const DRAW_PATIENCE_MS = 300;

/** Animates each outlet that changes, as a layer with the view transition class `espalier-<outlet>`. */
export function viewTransitions({ outlets, onViewTransitionCreated }: ViewTransitionsOptions = {}): RouterPlugin {
  if (outlets !== undefined && !Array.isArray(outlets))
    throw routerError('invalid-option', 'outlets', 'an array of outlet names');
  const animated = (changes: OutletChange[]): OutletChange[] =>
    changes.filter(({ place }) => outlets?.includes(paneOf(place)) ?? true);

  // Feature-detected: startViewTransition, hasUAVisualTransition, types
  return (router) => {
    if (!hasPage() || !document.startViewTransition) return {};
    const core = coreOf(router);
    const labels = new Labels();
    let running: ViewTransition | undefined;
    let shownIndex = router.history.entry.index;
    let hasBrowserAnimated = false;

    const onPopState = (event: PopStateEvent): void => void (hasBrowserAnimated = event.hasUAVisualTransition);
    const lifetime = new AbortController();
    addEventListener('popstate', onPopState, { signal: lifetime.signal, capture: true });
    forwardClicks(() => running !== undefined, end, lifetime.signal);

    function end(): void {
      running?.skipTransition();
      running = undefined;
      labels.clear();
    }

    function start(
      commit: () => void,
      before: RouterScene,
      planned: OutletChange[],
      next: RouterState,
    ): ViewTransition {
      labelViews(labels, before, planned);
      const transition = document.startViewTransition(async () => {
        if (running === transition) labels.clear();
        commit();
        // A later navigation has superseded this one, so there is nothing to animate.
        if (router.state !== next) return transition.skipTransition();
        const after = shownScene(core.root);
        const changes = animated(changesBetween(before, after));
        await whenDrawn(changes, DRAW_PATIENCE_MS);
        if (running === transition) labelViews(labels, after, changes);
      });
      // `ready` rejects whenever a transition is skipped.
      transition.ready.catch(() => {});
      void transition.finished.catch(logError).then(() => running === transition && end());
      return transition;
    }

    return {
      aroundCommit(commit, { trigger }, next) {
        const isSwipe = trigger === 'popstate' && hasBrowserAnimated;
        if (!core.hasNavigated || isSwipe || !wantsMotion()) return commit();
        const before = shownScene(core.root);
        const planned = animated(plannedChanges(before, next.root as Snapshot));
        if (!planned.length) return commit();

        end();
        const transition = (running = start(commit, before, planned, next));
        const types = transition.types as Set<string> | undefined;
        types?.add(router.history.entry.index < shownIndex ? 'back' : 'forward');
        safely(() => onViewTransitionCreated?.({ transition, from: before.snapshot, to: next.root }));
      },
      onCommit: () => void (shownIndex = router.history.entry.index),
      dispose() {
        end();
        lifetime.abort();
      },
    };
  };
}

function wantsMotion(): boolean {
  return !document.hidden && !matchMedia('(prefers-reduced-motion: reduce)').matches;
}

function labelViews(labels: Labels, root: RouterScene, changes: readonly OutletChange[]): void {
  for (const { place } of changes) {
    const boxes = elementsOf(sceneAt(root, place)).flatMap(boxesOf);
    // Ancestors do not clip a transition's layer. So if the view overflows a scrolling pane, the pane is the layer.
    const pane = boxes.length ? framesAround(root, place).find(clipsContent) : undefined;
    for (const element of pane ? [pane] : boxes) labels.add(element, `espalier-${paneOf(place)}`);
  }
}

/** The boxes that draw an element. If it has no box itself, as with `display: contents`, those of its children. */
function boxesOf(element: Element): Element[] {
  const { width, height } = element.getBoundingClientRect();
  const { display } = getComputedStyle(element);
  if (width && height && display !== 'inline') return [element];
  if (display === 'none') return [];
  return [element.shadowRoot, element].flatMap((parent) => Array.from(parent?.children ?? []).flatMap(boxesOf));
}

function clipsContent(element: Element): boolean {
  if (element === document.documentElement || element === document.body) return false;
  return element.scrollHeight > element.clientHeight && getComputedStyle(element).overflowY !== 'visible';
}
