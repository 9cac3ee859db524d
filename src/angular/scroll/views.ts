// Angular does not expose a routed component's element, so it is found as the sibling after its <router-outlet>.

import { reflectComponentType, type Type } from '@angular/core';
import type { ActivatedRoute, ActivatedRouteSnapshot } from '@angular/router';
import type { Scene } from '../../browser/outlets.js';
import { elementsIn, lineageOf } from '../../browser/page.js';

export interface AngularScene extends Scene {
  readonly route: ActivatedRoute;
}

const views = /* @__PURE__ */ new WeakMap<ActivatedRoute, RoutedView>();

/** Views are keyed by `ActivatedRoute`, which lasts exactly as long as its component, even one that is kept alive. */
export function sceneOf(route: ActivatedRoute, around?: RoutedView): AngularScene {
  const { outlet, url, fragment, component } = route.snapshot;
  if (!views.has(route)) views.set(route, new RoutedView(route.snapshot, around));
  const live = views.get(route)!;
  const inner = component && route.routeConfig ? live : around;
  return {
    route,
    live,
    snapshot: { outlet, url, fragment, component: component ?? undefined },
    children: route.children.map((child) => sceneOf(child, inner)),
  };
}

class RoutedView {
  readonly #outlet: string;
  readonly #component: Type<unknown> | null;
  readonly #around: RoutedView | undefined;
  /** Cached, because the scroller asks for the element once more after it has left the page. */
  #element: Element | undefined;

  constructor({ outlet, component }: ActivatedRouteSnapshot, around: RoutedView | undefined) {
    this.#outlet = outlet;
    this.#component = component;
    this.#around = around;
  }

  readonly elements = (): Element[] => {
    this.#element ??= this.#find();
    return this.#element ? [this.#element] : [];
  };

  #find(): Element | undefined {
    const selector = this.#component && reflectComponentType(this.#component)?.selector;
    const [scope] = this.#around ? this.#around.elements() : [document.body];
    if (!selector || !scope?.isConnected) return undefined;
    const hosts = elementsIn(scope)
      .filter((element) => element !== scope && element.previousElementSibling?.localName === 'router-outlet')
      .filter((element) => element.matches(selector))
      .sort((a, b) => lineageOf(a).length - lineageOf(b).length);
    // An outlet with a bound `[name]` has no name attribute, so an outlet without that attribute is the fallback.
    const named = (name: string | null): Element | undefined =>
      hosts.find((host) => host.previousElementSibling!.getAttribute('name') === name);
    return named(this.#outlet) ?? named(null);
  }
}
