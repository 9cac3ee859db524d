import { assertInInjectionContext, computed, type Signal } from '@angular/core';
import { mergeParams } from '../match/walk.js';
import { sameEntries } from '../support/records.js';
import { injectState } from './state.js';

/** The params of every outlet. Where two share a name, the primary outlet's wins, and in it the deepest route's. */
export function injectAllParams(): Signal<Readonly<Record<string, string | undefined>>> {
  assertInInjectionContext(injectAllParams);
  const state = injectState();
  return computed(() => mergeParams(state().root), { equal: sameEntries });
}
