import { inject } from '@angular/core';
import { EventType, NavigationCancellationCode, Router, type Event, type MaybeAsync } from '@angular/router';
import { filter, isObservable, map, take } from 'rxjs';
import { hasMethod } from '../../support/async.js';

/** Converts what a callback of the app gives, and keeps it a value, a promise or an Observable. */
export function mapResult<From, To>(result: MaybeAsync<From>, convert: (value: From) => To): MaybeAsync<To> {
  if (isObservable(result)) return result.pipe(map(convert));
  return hasMethod(result, 'then') ? Promise.resolve(result).then(convert) : convert(result as From);
}

/** Calls back at the first event of the injected router that passes the test. */
export function onFirstEvent(test: (event: Event) => boolean, callback: (event: Event) => void): void {
  inject(Router).events.pipe(filter(test), take(1)).subscribe(callback);
}

/** Whether a navigation is over, and does not go on as a redirect. */
export function isFinal(event: Event): boolean {
  if (event.type === EventType.NavigationCancel) return event.code !== NavigationCancellationCode.Redirect;
  return [EventType.NavigationEnd, EventType.NavigationError, EventType.NavigationSkipped].includes(event.type);
}
