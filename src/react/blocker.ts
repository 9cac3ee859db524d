import { useInsertionEffect, useMemo } from 'react';
import { blockerOf, type Blocker } from '../view/blocker.js';
import { useLiveRoute, useStore } from './context.js';

/** While `isDirty`, a navigation that leaves the view waits for `proceed` or `stay`, and the browser asks before it closes. */
export function useBlocker(isDirty: boolean): Blocker<boolean> {
  const route = useLiveRoute('useBlocker()');
  const { isBlocked, proceed, stay, setDirty } = useMemo(() => blockerOf(route), [route]);
  // React ends other effects while a view is hidden, and such a view still holds its changes.
  useInsertionEffect(() => {
    setDirty(isDirty);
    return () => setDirty(false);
  }, [setDirty, isDirty]);
  return { isBlocked: useStore(isBlocked), proceed, stay };
}
