// @angular/router in a real application with real outlets, on Angular's server DOM.

import '@angular/compiler';
import { LocationStrategy } from '@angular/common';
import { Component, createComponent, ErrorHandler, inject } from '@angular/core';
import { createApplication, Title } from '@angular/platform-browser';
import { INITIAL_CONFIG, platformServer, provideServerRendering } from '@angular/platform-server';
import * as ng from '@angular/router';

export const OUTLETS = ['primary', 'x', 'y'];

/** Every route's component. It has all the outlets. */
const View = Component({
  selector: 'a-view',
  imports: [ng.RouterOutlet],
  template: OUTLETS.map((name) => `<router-outlet name="${name}" />`).join(''),
})(
  class {
    route = inject(ng.ActivatedRoute);
    contexts = inject(ng.ChildrenOutletContexts);
  },
);

class MemoryLocation extends LocationStrategy {
  position = 0;

  constructor(url) {
    super();
    this.entries = [{ url, state: null }];
  }

  path = () => this.entries[this.position].url;
  getState = () => this.entries[this.position].state;
  getBaseHref = () => '';
  prepareExternalUrl = (url) => url;
  onPopState = (listener) => (this.listener = listener);

  replaceState(state, _title, path, query) {
    this.entries[this.position] = { url: query ? `${path}?${query}` : path, state };
  }

  pushState(...entry) {
    this.entries.length = ++this.position;
    this.replaceState(...entry);
  }

  /** The router undoing a move. */
  historyGo(distance) {
    if (this.entries[this.position + distance]) this.position += distance;
  }

  /** The user pressing Back or Forward. */
  go(distance) {
    this.historyGo(distance);
    this.listener({ type: 'popstate', state: this.getState() });
  }
}

function viewsIn(contexts) {
  return OUTLETS.flatMap((name) => {
    const outlet = contexts.getContext(name)?.outlet;
    if (!outlet?.isActivated) return [];
    const view = outlet.component;
    // A named route with no component gets a bare outlet, which shows its primary child.
    const below = viewsIn(contexts.getContext(name).children);
    if (!(view instanceof View)) return below.map((inner) => ({ ...inner, outlet: name }));
    return [{ outlet: name, view, route: view.route.snapshot, below }];
  });
}

const liveRoutes = (route) => [route, ...route.children.flatMap(liveRoutes)];

// A navigation that fails after a guard's redirect leaves Angular with an unhandled rejection. Any other still counts.
const navigationErrors = new WeakSet();
process.on('unhandledRejection', (reason) => {
  if (!navigationErrors.has(reason)) throw reason;
});

let platformRef;

/** Has the same shape as `espalier` in espalier.js. */
export const angular = {
  name: 'angular',
  component: View,
  RedirectCommand: ng.RedirectCommand,

  async open(routes, url, options) {
    platformRef ??= platformServer([{ provide: INITIAL_CONFIG, useValue: { document: '<body></body>' } }]);
    const location = new MemoryLocation(url);
    let title;
    const providers = [
      provideServerRendering(),
      ng.provideRouter(routes, ng.withRouterConfig(options)),
      { provide: LocationStrategy, useValue: location },
      { provide: Title, useValue: { setTitle: (text) => (title = text) } },
      { provide: ErrorHandler, useValue: { handleError() {} } },
    ];
    const app = await createApplication({ providers }, { platformRef });
    const router = app.injector.get(ng.Router);
    router.events.subscribe((event) => event instanceof ng.NavigationError && navigationErrors.add(event.error));
    const root = createComponent(View, { environmentInjector: app.injector });
    root.changeDetectorRef.detectChanges();

    return {
      router,
      start: () => router.initialNavigation(),
      go: (distance) => location.go(distance),
      isBusy: () => router.currentNavigation() !== null,
      root: () => router.routerState.snapshot.root,
      relativeTo: (snapshot) => liveRoutes(router.routerState.root).find((route) => route.snapshot === snapshot),
      href: (commands, extras) => router.serializeUrl(router.createUrlTree(commands, extras)),
      history: () => location,
      title: () => title,
      typeOf: (event) => ng.EventType[event.type],
      codeOf: (event) => ng.NavigationCancellationCode[event.code],
      isNoMatch: (error) => error?.code === 4002,
      views() {
        root.changeDetectorRef.detectChanges();
        return viewsIn(root.instance.contexts);
      },
      close() {
        root.destroy();
        app.destroy();
      },
    };
  },
};
