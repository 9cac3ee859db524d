import { isPlatformBrowser } from '@angular/common';
import {
  DestroyRef,
  inject,
  NgZone,
  PLATFORM_ID,
  provideAppInitializer,
  type EnvironmentProviders,
} from '@angular/core';
import { EventType, NavigationCancellationCode, Router, type Event } from '@angular/router';
import { ScrollEngine } from '../../browser/scroll/engine.js';
import {
  checkOptions,
  RouteScroller,
  type Arrival,
  type ScrollRestorationOptions,
  type Survey,
} from '../../browser/scroll/scroller.js';
import { flatten } from '../../match/walk.js';
import { stampEntry, storedKey } from './entries.js';
import { sceneOf, type AngularScene } from './views.js';

/**
 * Restores the window and nested containers for each history entry, and starts a new page at its top or its anchor.
 * Use it in place of `withInMemoryScrolling`. It does nothing on a server.
 */
export function provideScrollRestoration(options: ScrollRestorationOptions = {}): EnvironmentProviders {
  checkOptions(options);
  return provideAppInitializer(() => {
    if (!isPlatformBrowser(inject(PLATFORM_ID))) return;
    const router = inject(Router);
    // The engine runs outside Angular's zone, or each animation frame that it waits would set off change detection.
    const zone = inject(NgZone);
    const engine = zone.runOutsideAngular(() => new ScrollEngine({ ...options, isWindowHistory: true }));
    const onEvent = scrollerFor(router, engine);
    const subscription = router.events.subscribe((event) => zone.runOutsideAngular(() => onEvent(event)));
    inject(DestroyRef).onDestroy(() => {
      subscription.unsubscribe();
      engine.dispose();
    });
  });
}

function scrollerFor(router: Router, engine: ScrollEngine): (event: Event) => void {
  const scroller = new RouteScroller<AngularScene>(
    engine,
    ({ route }) => route.routeConfig?.keepAlive === true && !flatten(router.routerState.root).includes(route),
  );
  let survey: Survey | undefined;
  /** The key of the entry that the navigation started on. Kept here as a redirect erases it from `history.state`. */
  let startKey: string | undefined;

  function arrival(staysOnEntry: boolean): Arrival<AngularScene> {
    const { trigger = 'imperative', extras = {} } = router.getCurrentNavigation() ?? {};
    const keepsEntry = staysOnEntry || extras.replaceUrl || extras.skipLocationChange || !scroller.shown;
    const entryKey = stampEntry(keepsEntry ? (storedKey() ?? startKey) : undefined);
    return { root: sceneOf(router.routerState.root), url: router.url, entryKey, trigger, extras };
  }

  return (event) => {
    switch (event.type) {
      case EventType.NavigationStart:
        startKey = storedKey();
        survey = undefined;
        break;
      // Any of these may be the last event before Angular takes the old views off the page.
      case EventType.GuardsCheckEnd:
      case EventType.ResolveEnd:
        survey = scroller.survey();
        break;
      case EventType.RouteConfigLoadEnd:
        survey &&= scroller.survey();
        break;
      case EventType.NavigationEnd:
        scroller.onArrival(arrival(false), survey);
        survey = undefined;
        break;
      case EventType.NavigationSkipped:
        startKey = undefined;
        if (scroller.shown) scroller.onSkip(arrival(true));
        break;
      case EventType.NavigationCancel:
      case EventType.NavigationError:
        // Angular has restored the previous URL and erased the entry's key in doing so. Write the key again.
        if (scroller.shown && !goesOn(event) && storedKey() === undefined) stampEntry(scroller.shown.entryKey);
        survey = undefined;
    }
  };
}

function goesOn(event: Event): boolean {
  const { Redirect, SupersededByNewNavigation } = NavigationCancellationCode;
  return event.type === EventType.NavigationCancel && [Redirect, SupersededByNewNavigation].includes(event.code!);
}
