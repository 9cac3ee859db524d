import { normalize, sep } from 'node:path';
import type { ViteDevServer } from 'vite';
import type { PageLocations } from '../../cli/pages/locations.js';
import type { TableUpdate } from '../../cli/pages/update.js';

/** A rename comes as two events. Also, Vite's watcher drops a change that follows another to that file within 50 ms. */
const SETTLE_MS = 80;

export function isAmongPages(path: string, { folder }: PageLocations): boolean {
  return (normalize(path) + sep).startsWith(folder + sep);
}

/** While there is an error, the last good table stays, and the overlay shows the error. */
export function watchPages(
  { watcher, ws, config: { logger } }: ViteDevServer,
  locations: PageLocations,
  first: TableUpdate,
  update: () => TableUpdate,
): void {
  let shown: TableUpdate['problems'] = [];
  let timer: NodeJS.Timeout | undefined;
  const errors = (): string[] => shown.filter(({ severity }) => severity === 'error').map(({ message }) => message);

  function showOverlay(client: Pick<typeof ws, 'send'>): void {
    const message = errors().join('\n');
    if (message) client.send({ type: 'error', err: { message, stack: '', plugin: 'espalier:pages' } });
  }

  function show({ problems }: TableUpdate): void {
    for (const { severity, message } of problems) {
      if (shown.some((old) => old.message === message)) continue;
      logger[severity === 'error' ? 'error' : 'warn'](`[espalier] ${message}`, { timestamp: true });
    }
    const hadErrors = errors().length > 0;
    shown = problems;
    // An update with nothing in it takes the overlay away.
    if (hadErrors && !errors().length) ws.send({ type: 'update', updates: [] });
    showOverlay(ws);
  }

  show(first);
  ws.on('vite:client:connect', (_data, client) => showOverlay(client));
  watcher.add(locations.folder);
  watcher.on('all', (event, path) => {
    const isTableFreed = normalize(path) === locations.table && (event === 'unlink' || errors().length > 0);
    if (!isTableFreed && !isAmongPages(path, locations)) return;
    clearTimeout(timer);
    timer = setTimeout(() => {
      if (!('closed' in watcher && watcher.closed)) show(update());
    }, SETTLE_MS).unref();
  });
}
