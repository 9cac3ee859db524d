import type { PlacedRoute } from './route.js';
import type { Navigation, Router } from './router.js';
import type { RouterState } from './snapshot.js';

export type TaskKind =
  | 'canMatch'
  | 'redirectTo'
  | 'loadChildren'
  | 'canDeactivate'
  | 'canActivateChild'
  | 'canActivate'
  | 'resolve'
  | 'title'
  | 'loadComponent';

/** One call of the app's code during a navigation. */
export interface Task {
  readonly kind: TaskKind;
  readonly route: PlacedRoute;
  /** A resolver's key, or a guard's function name. */
  readonly name: string;
}

export interface PluginHooks {
  /** A task starts. The function returned is called when it ends. */
  onTask?(task: Task, navigation: Navigation): (() => void) | undefined;
  /**
   * Wraps the moment at which the address and the views change. It must call `commit`, now or later.
   * If the navigation is superseded in between, `commit` does nothing.
   */
  aroundCommit?(commit: () => void, navigation: Navigation, next: RouterState): void;
  /** The address and `router.state` have just changed. No view has heard of it yet, so the page is still the old one. */
  onCommit?(navigation: Navigation): void;
  dispose?(): void;
}

/** Called once, when the router is created. */
export type RouterPlugin = (router: Router) => PluginHooks | void;
