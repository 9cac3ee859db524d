import type { Router } from '../api/router.js';

/**
 * Calls `onChange(true)` if a navigation is under way, and then `onChange(false)` once that has ended in any way. One
 * that is redirected, or starts over for the same URL as a reload has it do, has not ended.
 */
export function trackNavigation({ currentNavigation, events }: Router, onChange: (isUnderWay: boolean) => void): void {
  let tracked = currentNavigation.value;
  if (!tracked) return;
  let redirectedId: number | undefined;

  const redirects = events.subscribe((event) => {
    if (event.type === 'NavigationCancel' && event.code === 'Redirect') redirectedId = event.id;
  });
  const changes = currentNavigation.subscribe((next) => {
    if (next && (redirectedId === tracked!.id || next.url === tracked!.url)) tracked = next;
    else {
      redirects.unsubscribe();
      changes.unsubscribe();
      onChange(false);
    }
  });
  onChange(true);
}
