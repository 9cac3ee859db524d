import { onScopeDispose, onUpdated } from 'vue';
import type { OutletView } from '../view/outlet.js';
import { saveScroll } from './elements.js';

interface Saved {
  readonly restore: () => void;
  /** The document or shadow root that the view was in. */
  readonly root: Node;
}

/**
 * A hidden view is taken off the page, where it forgets its scroll. The function returned must be given each list of
 * views before Vue renders it.
 */
export function useScrollOfHidden(): (views: readonly OutletView[]) => void {
  const saved = new Map<number, Saved>();
  let latest: readonly OutletView[] = [];
  let observer: MutationObserver | undefined;

  function restoreShown(): void {
    observer?.disconnect();
    for (const { key, route, isHidden } of latest) {
      const entry = saved.get(key);
      if (isHidden || !entry) continue;
      const elements = route.elements();
      if (elements.length && !elements.some((element) => element.isConnected)) {
        // A transition, of this view or of one around it, puts off its return.
        (observer ??= new MutationObserver(restoreShown)).observe(entry.root, { childList: true, subtree: true });
      } else {
        saved.delete(key);
        entry.restore();
      }
    }
  }

  onUpdated(restoreShown);
  onScopeDispose(() => observer?.disconnect());

  return (views) => {
    latest = views;
    for (const key of saved.keys()) if (!views.some((view) => view.key === key)) saved.delete(key);
    for (const { key, route, isHidden } of views) {
      const elements = isHidden && !saved.has(key) ? route.elements() : [];
      if (elements[0]?.isConnected) saved.set(key, { restore: saveScroll(elements), root: elements[0].getRootNode() });
    }
  };
}
