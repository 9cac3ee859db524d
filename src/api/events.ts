import type { HistoryState } from '../history/history.js';
import type { Route } from './route.js';
import type { NavigationTrigger } from './router.js';
import type { RouterState, RouteSnapshot } from './snapshot.js';

export type CancellationCode =
  'Redirect' | 'SupersededByNewNavigation' | 'NoDataFromResolver' | 'GuardRejected' | 'Aborted';

interface Recognized {
  readonly urlAfterRedirects: string;
  readonly state: RouterState;
}

/** What each event of a navigation carries, beside `type`, `id` and `url`. */
export interface EventDetails {
  NavigationStart: { readonly navigationTrigger: NavigationTrigger; readonly restoredState: HistoryState | null };
  RoutesRecognized: Recognized;
  GuardsCheckStart: Recognized;
  ChildActivationStart: { readonly snapshot: RouteSnapshot };
  ActivationStart: { readonly snapshot: RouteSnapshot };
  GuardsCheckEnd: Recognized & { readonly shouldActivate: boolean };
  ResolveStart: Recognized;
  ResolveEnd: Recognized;
  ActivationEnd: { readonly snapshot: RouteSnapshot };
  ChildActivationEnd: { readonly snapshot: RouteSnapshot };
  NavigationEnd: Recognized;
  NavigationCancel: { readonly code: CancellationCode };
  NavigationError: { readonly error: unknown };
  NavigationSkipped: { readonly code: 'IgnoredSameUrlNavigation' };
}

type NavigationEvent = {
  [Type in keyof EventDetails]: { readonly type: Type; readonly id: number; readonly url: string } & EventDetails[Type];
}[keyof EventDetails];

/** Angular's events, by the same names and in the same order. */
export type RouterEvent =
  | NavigationEvent
  | { readonly type: 'RouteConfigLoadStart'; readonly route: Route }
  | { readonly type: 'RouteConfigLoadEnd'; readonly route: Route };
