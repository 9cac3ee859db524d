import { onScopeDispose, toValue, watch, type MaybeRefOrGetter, type Ref } from 'vue';
import { blockerOf, type Blocker } from '../view/blocker.js';
import { useIsServer, useLiveRoute, useStore } from './context.js';

/** While `isDirty`, a navigation that leaves the view waits for `proceed` or `stay`, and the browser asks before it closes. */
export function useBlocker(isDirty: MaybeRefOrGetter<boolean>): Blocker<Readonly<Ref<boolean>>> {
  const { isBlocked, proceed, stay, setDirty } = blockerOf(useLiveRoute('useBlocker()'));
  // A server never unmounts, so it would never let go.
  if (!useIsServer()) watch(() => toValue(isDirty), setDirty, { immediate: true, flush: 'sync' });
  onScopeDispose(() => setDirty(false));
  return { isBlocked: useStore(isBlocked), proceed, stay };
}
