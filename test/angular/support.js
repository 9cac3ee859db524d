// A real application on Angular's server DOM. scripts/test-angular.mjs sets the variables that choose its kind.

import '@angular/compiler';
import { Location } from '@angular/common';
import { provideLocationMocks } from '@angular/common/testing';
import * as core from '@angular/core';
import { bootstrapApplication, BrowserModule } from '@angular/platform-browser';
import { INITIAL_CONFIG, platformServer, provideServerRendering, ServerModule } from '@angular/platform-server';
import * as ng from '@angular/router';
import { onTestFinished, vi } from 'vitest';

const { ANGULAR_APP = 'standalone', ANGULAR_CHANGES = 'zoneless' } = process.env;
const hasZone = ANGULAR_CHANGES === 'zone.js';
if (hasZone) {
  await import(/* @vite-ignore */ `${ANGULAR_CHANGES}/node`);
  // zone.js does not see a native `await` as a handler, so it would log each failed attempt of `expect.poll`.
  globalThis.Zone[globalThis.Zone.__symbol__('ignoreConsoleErrorUncaughtError')] = true;
}

const { log } = console;
vi.spyOn(console, 'log').mockImplementation(
  (...parts) => String(parts[0]).startsWith('Angular is running') || log(...parts),
);

export const major = Number(core.VERSION.major);

export const OUTLETS = '<router-outlet /><router-outlet name="side" /><router-outlet name="modal" />';

/** A component class that lists its `instances`. Each has its `route`, `isDestroyed` and what `setUp` gives. */
export function component(name, { template = OUTLETS, inputs = [], providers = [], setUp } = {}) {
  const imports = [ng.RouterOutlet, ng.RouterLink, ng.RouterLinkActive];
  const changeDetection = core.ChangeDetectionStrategy.OnPush;
  class View {
    static label = name;
    static instances = [];
    route = core.inject(ng.ActivatedRoute);
    isDestroyed = false;

    constructor() {
      Object.assign(this, setUp?.());
      View.instances.push(this);
      core.inject(core.DestroyRef).onDestroy(() => (this.isDestroyed = true));
    }
  }
  return core.Component({ selector: `x-${name.toLowerCase()}`, template, inputs, providers, imports, changeDetection })(
    View,
  );
}

/** A lazy NgModule. */
export function moduleOf(routes, providers = []) {
  class Feature {
    static created = 0;
    constructor() {
      Feature.created++;
    }
  }
  return core.NgModule({ imports: [ng.RouterModule.forChild(routes)], providers })(Feature);
}

function bootstrap(platformRef, routes, { shell, providers, options, features }) {
  const definition = { selector: 'app-root', template: shell.template ?? OUTLETS };
  class Root {
    constructor() {
      Object.assign(this, shell.setUp?.());
    }
  }
  if (ANGULAR_APP === 'standalone') {
    const router = ng.provideRouter(routes, ng.withRouterConfig(options), ng.withComponentInputBinding(), ...features);
    const root = core.Component({ ...definition, imports: [ng.RouterModule] })(Root);
    return bootstrapApplication(root, { providers: [provideServerRendering(), router, providers] }, { platformRef });
  }
  const root = core.Component({ ...definition, standalone: false })(Root);
  const router = ng.RouterModule.forRoot(routes, { ...options, bindToComponentInputs: true });
  const imports = [BrowserModule, ServerModule, router];
  const all = [providers, features.map((feature) => feature.ɵproviders)];
  return platformRef.bootstrapModule(
    core.NgModule({ declarations: [root], bootstrap: [root], imports, providers: all })(class {}),
  );
}

// A navigation that fails after a redirect leaves Angular with an unhandled rejection. Any other still counts.
const navigationErrors = new WeakSet();
process.on('unhandledRejection', (reason) => {
  if (!navigationErrors.has(reason)) throw reason;
});

export const flatten = (route) => [route, ...route.children.flatMap(flatten)];

/** Starts an app at `url`. It is destroyed when the test ends, or by `close`. */
export async function startApp(routes, { url = '/', providers = [], options = {}, features = [], shell = {} } = {}) {
  const platformRef = platformServer([{ provide: INITIAL_CONFIG, useValue: { document: '<app-root></app-root>' } }]);
  const close = () => platformRef.destroyed || platformRef.destroy();
  onTestFinished(close);
  const errors = [];
  const events = [];
  function watch() {
    core.inject(ng.Router).events.subscribe((event) => {
      events.push(event);
      if (event instanceof ng.NavigationError) navigationErrors.add(event.error);
    });
  }
  providers = [
    hasZone ? core.provideZoneChangeDetection() : core.provideZonelessChangeDetection(),
    provideLocationMocks(),
    { provide: core.ErrorHandler, useValue: { handleError: (error) => errors.push(error) } },
    core.provideEnvironmentInitializer(() => core.inject(Location).replaceState(url)),
    core.provideAppInitializer(watch),
    providers,
  ];
  const { injector } = await bootstrap(platformRef, routes, { shell, providers, options, features });
  const router = injector.get(ng.Router);
  const application = injector.get(core.ApplicationRef);
  const run = (work) => injector.get(core.NgZone).run(() => core.runInInjectionContext(injector, work));
  await application.whenStable();

  return {
    router,
    errors,
    events,
    run,
    close,
    location: injector.get(Location),
    document: injector.get(core.DOCUMENT),
    stable: () => application.whenStable(),
    async go(target, extras) {
      const result = await run(() => router.navigateByUrl(target, extras));
      await application.whenStable();
      return result;
    },
    /** The params of each component that shows, by its name. */
    views() {
      const shown = flatten(router.routerState.snapshot.root).filter((route) => route.component?.label);
      return Object.fromEntries(shown.map((route) => [route.component.label, { ...route.params }]));
    },
  };
}
