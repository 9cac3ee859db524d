import {
  createEnvironmentInjector,
  createNgModule,
  DestroyRef,
  inject,
  NgModuleFactory,
  type Injector,
  type NgModuleRef,
  type Type,
} from '@angular/core';
import { Router, ROUTES, type LoadChildren, type Routes } from '@angular/router';
import { inPlaceOf } from '../originals.js';
import { noteLoaded } from '../outline.js';
import { mapResult } from './async.js';

type Wrap = (routes: Routes) => Routes;
type NgModuleSource = Type<unknown> | NgModuleFactory<unknown>;

/** A loader that gives what `load` gives, with its table wrapped. */
export function wrapLoader(load: LoadChildren, wrap: Wrap): LoadChildren {
  function loader(): unknown {
    const router = routerInContext();
    const wrapAndNote: Wrap = (routes) => {
      const wrapped = wrap(routes);
      if (router) noteLoaded(router, loader as LoadChildren, wrapped);
      return wrapped;
    };
    return mapResult<unknown, unknown>(load(), (loaded) => {
      const content = typeof loaded === 'object' && loaded && 'default' in loaded ? loaded.default : loaded;
      if (Array.isArray(content)) return wrapAndNote(content);
      const isModule = typeof content === 'function' || content instanceof NgModuleFactory;
      // Angular has its own error for anything else.
      return isModule ? new WrappingFactory(content as NgModuleSource, wrapAndNote) : loaded;
    });
  }
  return inPlaceOf({ loadChildren: load }, loader as LoadChildren);
}

/** A test or a tool may call a loader outside any injection context. */
function routerInContext(): Router | undefined {
  try {
    return inject(Router);
  } catch {
    return undefined;
  }
}

/**
 * Wraps the routes of a lazy NgModule. They exist only once the module is created, and returning a factory is the only
 * way for `loadChildren` to run code at that moment.
 */
class WrappingFactory extends NgModuleFactory<unknown> {
  readonly #module: NgModuleSource;
  readonly #wrap: Wrap;

  constructor(module: NgModuleSource, wrap: Wrap) {
    super();
    this.#module = module;
    this.#wrap = wrap;
  }

  get moduleType(): Type<unknown> {
    return this.#module instanceof NgModuleFactory ? this.#module.moduleType : this.#module;
  }

  create(parent: Injector | null): NgModuleRef<unknown> {
    const module = this.#module;
    const ref = module instanceof NgModuleFactory ? module.create(parent) : createNgModule(module, parent ?? undefined);
    const routes = ref.injector.get(ROUTES, [], { self: true, optional: true }).flat();
    const wrapped = this.#wrap(routes);
    if (wrapped === routes) return ref;

    const injector = createEnvironmentInjector([{ provide: ROUTES, multi: true, useValue: wrapped }], ref.injector);
    injector.get(DestroyRef).onDestroy(() => ref.destroy());
    return Object.create(ref, { injector: { value: injector }, destroy: { value: () => injector.destroy() } });
  }
}
