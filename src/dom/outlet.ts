import { fallbackFor, type RouteInstance } from '../navigation/index.js';
import type { Subscription } from '../support/async.js';
import { logError } from '../support/errors.js';
import type { Store } from '../support/store.js';
import { retry, watchOutlet, type OutletView } from '../view/outlet.js';
import { BaseElement, connected, findContext, viewContexts, type Routed } from './context.js';
import type { OutletElement } from './elements.js';
import { buildFallback, buildView } from './view.js';

interface BuiltView {
  readonly element: HTMLElement;
  readonly controller: AbortController;
  /** The element's own inline `display`, while it is hidden. */
  display?: string | undefined;
}

export class EspalierOutlet extends BaseElement implements OutletElement, Routed {
  static readonly observedAttributes = ['name'];

  readonly #built = new Map<number, BuiltView>();
  #source: { host: RouteInstance; name: string; views: Store<readonly OutletView[]> } | undefined;
  #subscription: Subscription | undefined;

  get name(): string {
    return this.getAttribute('name') || 'primary';
  }

  set name(name: string) {
    this.setAttribute('name', name);
  }

  connectedCallback(): void {
    connected.add(this);
    this.refresh();
  }

  disconnectedCallback(): void {
    connected.delete(this);
    this.#subscription?.unsubscribe();
    // An element that is only being moved is back within the tick, and keeps its views.
    queueMicrotask(() => this.isConnected || this.refresh());
  }

  attributeChangedCallback(): void {
    if (connected.has(this)) this.refresh();
  }

  refresh(): void {
    const { name } = this;
    const context = this.isConnected ? findContext(this) : undefined;
    const host = context?.showsChildren ? context.route : undefined;
    this.#subscription?.unsubscribe();
    if (host !== this.#source?.host || name !== this.#source?.name) {
      this.#show([]);
      this.#source = host && { host, name, views: watchOutlet(host, name) };
    }
    this.#subscription = this.#source?.views.subscribe((views) => this.#show(views));
  }

  #show(views: readonly OutletView[]): void {
    for (const [key, built] of this.#built) {
      if (views.some((view) => view.key === key)) continue;
      this.#built.delete(key);
      destroy(built);
    }
    for (const view of views) {
      const known = this.#built.get(view.key);
      const built = known ?? build(view);
      this.#built.set(view.key, built);
      setHidden(built, view.isHidden);
      if (known) continue;
      this.append(built.element);
      if (view.kind === 'route' && view.route.view !== built.element) this.#rebuildOnChange(view, built);
    }
  }

  /** A view that threw while it was built gets another chance at the next navigation, which a retry is. */
  #rebuildOnChange({ key, route }: OutletView, built: BuiltView): void {
    const stop = route.changes.listen(() => {
      this.#built.delete(key);
      destroy(built);
      this.refresh();
    });
    built.controller.signal.addEventListener('abort', stop);
  }
}

function build(view: OutletView): BuiltView {
  const { route, kind } = view;
  const controller = new AbortController();
  let element: HTMLElement;
  try {
    element = buildView(view, controller.signal);
    if (kind === 'route') route.exposeView(element);
  } catch (error) {
    logError(error);
    element = buildErrorView(view, error, controller.signal);
  }
  if (kind !== 'pending')
    controller.signal.addEventListener(
      'abort',
      route.attachView(() => [element]),
    );
  viewContexts.set(element, { route, showsChildren: route.view === element });
  return { element, controller };
}

function buildErrorView(view: OutletView, error: unknown, signal: AbortSignal): HTMLElement {
  const { route } = view;
  try {
    return buildView(
      { ...view, kind: 'error', component: fallbackFor(route.core, route.snapshot, 'errorComponent'), error },
      signal,
    );
  } catch {
    return buildFallback({ error, retry: () => retry(route) });
  }
}

function destroy({ element, controller }: BuiltView): void {
  element.remove();
  controller.abort();
}

/** By style, as the `hidden` attribute loses to any `display` that the view's own CSS sets. */
function setHidden(built: BuiltView, isHidden: boolean): void {
  const { style } = built.element;
  if (isHidden === (built.display !== undefined)) return;
  if (isHidden) {
    built.display = style.display;
    style.setProperty('display', 'none', 'important');
  } else {
    style.setProperty('display', built.display!);
    built.display = undefined;
  }
}
