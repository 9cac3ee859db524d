import type { LiveRoute } from '../api/live-route.js';
import { fullPathOf } from '../match/placed-route.js';
import type { RouteInstance } from '../navigation/index.js';
import { logRejection, routerError } from '../support/errors.js';
import { inputOf } from '../view/inputs.js';
import { describeStartFailure, retry, type OutletView } from '../view/outlet.js';

export interface ViewTools {
  /** Aborts when the view is destroyed. */
  readonly signal: AbortSignal;
  /** What went wrong, for an error view. */
  readonly error: unknown;
  /** Runs the guards and resolvers again, and loads what failed to load. */
  retry(): void;
}

/** Called once for each time its route is entered. Subscribe to the route to hear of changes. */
export type ViewFn = (route: LiveRoute, tools: ViewTools) => Node;

type ElementClass = CustomElementConstructor & { readonly routeInputs?: readonly string[] };

/** Builds the element for a view. `signal` ends all that it subscribes to. */
export function buildView({ component, route, kind, error }: OutletView, signal: AbortSignal): HTMLElement {
  const tools: ViewTools = { signal, error, retry: () => retry(route) };
  if (component === undefined) return buildFallback(tools);

  const definition = typeof component === 'string' ? customElements.get(component) : component;
  if (typeof definition !== 'function') throw invalidView(route);
  if (!(definition.prototype instanceof HTMLElement))
    return asElement(logRejection((definition as ViewFn)(route, tools)), route);
  if (customElements.getName?.(definition as ElementClass) === null) throw invalidView(route);

  const element = new (definition as ElementClass)();
  Object.assign(element, kind === 'error' ? { route, error, retry: tools.retry } : { route });
  if (kind === 'route') bindInputs(element, (definition as ElementClass).routeInputs ?? [], route, signal);
  return element;
}

/** The error view of last resort, so that the page is never blank. */
export function buildFallback({ error, retry }: Pick<ViewTools, 'error' | 'retry'>): HTMLElement {
  const button = Object.assign(document.createElement('button'), {
    type: 'button',
    textContent: 'Try again',
    onclick: retry,
  });
  const alert = document.createElement('p');
  alert.setAttribute('role', 'alert');
  alert.append(describeStartFailure(error), ' ', button);
  return alert;
}

function invalidView(route: RouteInstance): Error {
  return routerError('invalid-view', fullPathOf(route.snapshot));
}

function asElement(node: unknown, route: RouteInstance): HTMLElement {
  if (node instanceof HTMLElement) return node;
  if (!(node instanceof Node)) throw invalidView(route);
  const wrapper = document.createElement('div');
  wrapper.style.display = 'contents';
  wrapper.append(node);
  return wrapper;
}

/** An input that the route has no value for keeps, or gets back, the value that the element started with. */
function bindInputs(element: HTMLElement, names: readonly string[], route: RouteInstance, signal: AbortSignal): void {
  if (!names.length) return;
  const properties = element as unknown as Record<string, unknown>;
  const inputs = names.map((name) => ({ name, initial: properties[name], last: undefined as unknown }));
  function update(): void {
    for (const input of inputs) {
      const value = inputOf(route.snapshot, input.name);
      if (Object.is(value, input.last)) continue;
      input.last = value;
      properties[input.name] = value === undefined ? input.initial : value;
    }
  }
  update();
  signal.addEventListener('abort', route.changes.listen(update));
}
