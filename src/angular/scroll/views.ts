// Angular gives out no element for a routed component. It is the one that follows its <router-outlet>.

import { reflectComponentType, type Type } from '@angular/core';
import type { ActivatedRoute, ActivatedRouteSnapshot } from '@angular/router';
import type { Scene } from '../../browser/outlets.js';
import { elementsIn, lineageOf } from '../../browser/page.js';

export interface AngularScene extends Scene {
  readonly route: ActivatedRoute;
}

const views = /* @__PURE__ */ new WeakMap<ActivatedRoute, RoutedView>();

/** An `ActivatedRoute` lasts exactly as long as its component, also while that is kept alive. */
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
  /** Remembered, as it is asked for once more after it has left the page. */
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
    // A name that is bound, and not written, is not in the markup.
    const named = (name: string | null): Element | undefined =>
      hosts.find((host) => host.previousElementSibling!.getAttribute('name') === name);
    return named(this.#outlet) ?? named(null);
  }
}
