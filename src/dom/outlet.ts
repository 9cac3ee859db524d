import { errorComponentOf } from '../navigation/recognize.js';
import type { RouteInstance } from '../navigation/route-instance.js';
import type { Subscription } from '../support/async.js';
import { logError } from '../support/errors.js';
import type { Store } from '../support/store.js';
import { retry, watchOutlet, type OutletView } from '../view/outlet.js';
import { BaseElement, connected, findContext, viewContexts, type Routed } from './context.js';
import type { OutletElement } from './elements.js';
import { buildFallback, buildView } from './view.js';

interface Instance {
  readonly element: HTMLElement;
  readonly route: RouteInstance;
  readonly controller: AbortController;
  /** The element's own inline `display`, while it is hidden. */
  display?: string | undefined;
}

export class EspalierOutlet extends BaseElement implements OutletElement, Routed {
  static readonly observedAttributes = ['name'];

  readonly #instances = new Map<number, Instance>();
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
    for (const [key, instance] of this.#instances) {
      if (views.some((view) => view.key === key)) continue;
      this.#instances.delete(key);
      destroy(instance);
    }
    for (const view of views) {
      const known = this.#instances.get(view.key);
      const instance = known ?? build(view);
      this.#instances.set(view.key, instance);
      setHidden(instance, view.isHidden);
      if (known) continue;
      this.append(instance.element);
      if (view.kind === 'route' && view.route.view !== instance.element) this.#rebuildOnChange(view, instance);
    }
  }

  /** A view that threw while it was built gets another chance at the next navigation, which a retry is. */
  #rebuildOnChange({ key, route }: OutletView, instance: Instance): void {
    const stop = route.changes.listen(() => {
      this.#instances.delete(key);
      destroy(instance);
      this.refresh();
    });
    instance.controller.signal.addEventListener('abort', stop);
  }
}

function build(view: OutletView): Instance {
  const { route, kind } = view;
  const controller = new AbortController();
  let element: HTMLElement;
  try {
    element = buildView(view, controller.signal);
    if (kind === 'route') route.view = element;
  } catch (error) {
    logError(error);
    element = buildErrorView(view, error, controller.signal);
  }
  if (kind !== 'pending') route.elements = () => (controller.signal.aborted ? [] : [element]);
  viewContexts.set(element, { route, showsChildren: route.view === element });
  return { element, route, controller };
}

function buildErrorView(view: OutletView, error: unknown, signal: AbortSignal): HTMLElement {
  const { route } = view;
  try {
    return buildView(
      { ...view, kind: 'error', component: errorComponentOf(route.core, route.snapshot), error },
      signal,
    );
  } catch {
    return buildFallback({ error, retry: () => retry(route) });
  }
}

function destroy({ element, route, controller }: Instance): void {
  if (route.view === element) route.view = null;
  element.remove();
  controller.abort();
}

/** By style, as the `hidden` attribute loses to any `display` that the view's own CSS sets. */
function setHidden(instance: Instance, isHidden: boolean): void {
  const { style } = instance.element;
  if (isHidden === (instance.display !== undefined)) return;
  if (isHidden) {
    instance.display = style.display;
    style.setProperty('display', 'none', 'important');
  } else {
    style.setProperty('display', instance.display!);
    instance.display = undefined;
  }
}
