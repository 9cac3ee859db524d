import { DestroyRef, inject, InjectionToken, signal, type Signal } from '@angular/core';
import { Router, type RouterStateSnapshot } from '@angular/router';

const STATE = /* @__PURE__ */ new InjectionToken<Signal<RouterStateSnapshot>>('espalier router state', {
  factory() {
    const router = inject(Router);
    const state = signal(router.routerState.snapshot);
    const subscription = router.events.subscribe(() => state.set(router.routerState.snapshot));
    inject(DestroyRef).onDestroy(() => subscription.unsubscribe());
    return state;
  },
});

/** Gives a function that reads the router's state, and that templates and computed signals track. */
export function injectState(): () => RouterStateSnapshot {
  const router = inject(Router);
  const announced = inject(STATE);
  return () => {
    announced();
    // Read the router, not the signal: a component is built after the state changes, but before an event says so.
    return router.routerState.snapshot;
  };
}
