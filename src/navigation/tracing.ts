import type { RouterEvent } from '../api/events.js';
import type { RouterPlugin } from '../api/plugin.js';
import { fullPathOf } from '../match/placed-route.js';

/** Logs every event, as one line of text and as the event itself. */
export function tracing(log: (line: string, event: RouterEvent) => void = logToConsole): RouterPlugin {
  return (router) => {
    router.events.subscribe((event) => log(describe(event), event));
  };
}

function logToConsole(line: string, event: RouterEvent): void {
  // A URL's "%c3" or "%d0" must not be taken for a format.
  console.log('%s', line, event);
}

function describe(event: RouterEvent): string {
  if ('route' in event) return `${event.type} ${event.route.path ?? '<matcher>'}`;
  const subject = 'snapshot' in event ? fullPathOf(event.snapshot) : event.url;
  const redirected = 'urlAfterRedirects' in event && event.urlAfterRedirects !== event.url;
  const outcome = 'code' in event ? ` (${event.code})` : redirected ? ` -> ${event.urlAfterRedirects}` : '';
  return `#${event.id} ${event.type} ${subject}${outcome}`;
}
