import type { RouterPlugin } from '../../api/plugin.js';
import type { Navigation } from '../../api/router.js';
import type { RouterState } from '../../api/snapshot.js';
import { ownsWindow } from '../../history/history.js';
import { primaryChain } from '../../match/walk.js';
import { coreOf, type Core, type RouteInstance } from '../../navigation/index.js';
import { logError, logRejection, routerError } from '../../support/errors.js';
import {
  changesBetween,
  elementsOf,
  hasView,
  isOfPage,
  otherPanes,
  routesIn,
  sceneAt,
  shownScene,
  whenDrawn,
  type OutletChange,
  type RouterScene,
} from '../outlets.js';
import { focusedElement, hasPage, isInside, openAnchor } from '../page.js';
import { Announcer } from './announcer.js';
import { focus, targetsIn } from './targets.js';
import { UserActivity } from './user.js';

export interface FocusManagementOptions {
  /** What a screen reader is told. Return nothing for silence. Default: the title. */
  readonly announce?: (title: string, state: RouterState) => string | undefined;
}

const DRAW_PATIENCE_MS = 2000;

/** Moves the focus to the outlet that changed, returns it to the opener of one that closed, and announces the title. */
export function focusManagement({ announce = (title) => title }: FocusManagementOptions = {}): RouterPlugin {
  if (typeof announce !== 'function') throw routerError('invalid-option', 'announce', 'a function');
  return (router) => {
    if (!hasPage()) return {};
    const manager = new FocusManager(coreOf(router), announce);
    router.currentNavigation.subscribe((navigation) => (navigation ? manager.onStart() : manager.onIdle()));
    return { onCommit: (navigation) => manager.onCommit(navigation), dispose: () => manager.dispose() };
  };
}

/** A focus move that waits for the views to be drawn. Navigations that commit during the wait share one move. */
interface FocusMove {
  readonly from: RouterScene;
  readonly title: string | undefined;
  /** What had the focus before any view could take it. */
  readonly focused: Element | undefined;
}

class FocusManager {
  readonly #core: Core;
  readonly #announce: Required<FocusManagementOptions>['announce'];
  readonly #lifetime = new AbortController();
  readonly #user = new UserActivity(this.#lifetime.signal);
  readonly #announcer = new Announcer();
  /** The control that opened each outlet, by the outlet's place. */
  readonly #openers = new Map<string, WeakRef<Element>>();
  /** What had the focus in each hidden `keepAlive` view. */
  readonly #leftAt = new WeakMap<RouteInstance, Element>();
  #shown: { readonly root: RouterScene; readonly title: string | undefined } | undefined;
  /** The control that set off the navigation under way. */
  #origin: Element | undefined;
  #move: FocusMove | undefined;

  constructor(core: Core, announce: Required<FocusManagementOptions>['announce']) {
    this.#core = core;
    this.#announce = announce;
  }

  onStart(): void {
    this.#origin = this.#user.control ?? this.#origin;
  }

  /**
   * The focus is lost when a pending view hides the view that had it. If the navigation then does not commit, the old
   * view shows again, and the focus goes back to the control that started the navigation.
   */
  onIdle(): void {
    const origin = this.#origin;
    this.#origin = undefined;
    if (origin && !focusedElement()) setTimeout(() => focusedElement() ?? focus(origin));
  }

  onCommit(navigation: Navigation): void {
    const before = this.#shown;
    const root = shownScene(this.#core.root);
    const shown = (this.#shown = { root, title: this.#core.state.title });
    // On a first load the browser reads the title and starts at the top by itself.
    if (!before) return;

    const latest = changesBetween(before.root, root);
    this.#rememberOrigin(latest);
    if (latest.length) this.#origin = undefined;
    const move = (this.#move ??= { from: before.root, title: before.title, focused: focusedElement() });
    const changes = changesBetween(move.from, root);
    whenDrawn(changes, DRAW_PATIENCE_MS)
      .then(() => {
        if (this.#shown !== shown) return;
        this.#move = undefined;
        if (navigation.extras.focusReset !== 'manual') this.#moveFocus(move, root, changes, navigation);
        this.#announceTitle(move, root, changes);
      })
      .catch(logError);
  }

  dispose(): void {
    this.#shown = this.#origin = undefined;
    this.#lifetime.abort();
    this.#announcer.dispose();
  }

  #rememberOrigin(changes: readonly OutletChange[]): void {
    const origin = this.#origin;
    for (const { place, from } of changes) {
      if (!hasView(from)) {
        if (origin) this.#openers.set(place.join('/'), new WeakRef(origin));
        else this.#openers.delete(place.join('/'));
      }
      for (const route of routesIn(from)) {
        if (origin && route.live!.isKeptAlive && isInside(origin, elementsOf(route)))
          this.#leftAt.set(route.live!, origin);
      }
    }
  }

  #moveFocus(move: FocusMove, root: RouterScene, changes: readonly OutletChange[], { trigger }: Navigation): void {
    const focused = focusedElement();
    // A view, a dialog or the user has placed the focus since.
    if ((focused && focused !== move.focused) || this.#user.isTyping) return;

    const { fragment } = root.snapshot;
    // On Back or Forward within the same page, the browser has already dealt with the fragment.
    const isNewFragment = fragment !== move.from.snapshot.fragment && trigger !== 'popstate';
    if (fragment && (isNewFragment || changes.some(isOfPage)) && focus(openAnchor(fragment))) return;

    const entered = changes.filter(({ to }) => hasView(to));
    const closed = changes.filter(({ to }) => !hasView(to));
    if (entered.some(({ place, to }) => this.#focusKept(to) || targetsAt(root, place).some(focus))) return;
    if (closed.some(({ place }) => focus(this.#openers.get(place.join('/'))?.deref()))) return;
    if (focused) return;
    // No outlet changed, yet the focus is lost: a dialog opened and closed during the wait. Put the focus back.
    if (!changes.length) focus(move.focused);
    // The opener is gone, or there never was one: the nearest view around the outlet will do.
    for (const { place } of closed) {
      const around = place.map((_, depth) => place.slice(0, depth)).reverse();
      if (around.some((parent) => targetsAt(root, parent).some(focus))) return;
    }
  }

  #focusKept(scene: RouterScene | undefined): boolean {
    return routesIn(scene).some(({ live }) => {
      const element = this.#leftAt.get(live!);
      this.#leftAt.delete(live!);
      return focus(element);
    });
  }

  #announceTitle(move: FocusMove, root: RouterScene, changes: readonly OutletChange[]): void {
    const { state, options } = this.#core;
    const entered = changes.find((change) => isOfPage(change) || hasView(change.to));
    let title: string | undefined;
    if (entered && !isOfPage(entered)) title = ownTitleOf(entered.to!);
    else if (entered || (state.title !== move.title && !this.#user.isTyping)) {
      title = ownsWindow(options.history) && (state.title ?? options.formatTitle) ? document.title : state.title;
      // If the route has no title, `document.title` is still the previous page's, so the heading is preferred.
      title ??= targetsAt(root, ['primary']).find((target) => target.localName === 'h1')?.textContent ?? document.title;
    }
    const text = title && logRejection(this.#announce(title.trim(), state));
    if (text) this.#announcer.say(text);
    else if (changes.length) this.#announcer.clear();
  }
}

function targetsAt(root: RouterScene, place: readonly string[]): Element[] {
  return targetsIn(elementsOf(sceneAt(root, place)), otherPanes(root, place));
}

/** The title of a pane, unless it only inherits that of the page around it. */
function ownTitleOf({ snapshot }: RouterScene): string | undefined {
  const routes = [snapshot, ...primaryChain(snapshot)];
  return routes.findLast((route) => route.routeConfig!.title !== undefined)?.title;
}
