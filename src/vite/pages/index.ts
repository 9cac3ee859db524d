import type { Connect, Plugin } from 'vite';
import { locatePages, type PageLocations } from '../../cli/pages/locations.js';
import type { TableUpdate } from '../../cli/pages/update.js';
import { isAmongPages, watchPages } from './watch.js';

/** A folder, or a folder and the file for its table. Both are relative to Vite's root. */
export type PagesOption = string | { readonly folder: string; readonly out?: string };

/** Writes the table of a folder of pages, and keeps it up to date. */
export function pages(option: PagesOption | undefined): Plugin[] {
  if (option === undefined) return [];
  const { folder, out } = typeof option === 'string' ? { folder: option, out: undefined } : option;
  let locations: PageLocations;
  let update: () => TableUpdate;
  let first: TableUpdate;

  const plugin: Plugin = {
    name: 'espalier:pages',
    apply: (_config, { isPreview }) => !isPreview,

    // The table must be there before Vite looks for dependencies, and before other plug-ins read the app.
    async configResolved({ root, command, logger, build }) {
      const { updateTable } = await import('../../cli/pages/update.js');
      locations = locatePages(root, folder, out);
      update = () => updateTable(locations);
      first = update();
      if (command === 'build' && !build.watch) report(first, (message) => logger.warnOnce(`[espalier] ${message}`));
    },

    buildStart() {
      if (this.environment.mode !== 'build' || !this.meta.watchMode) return;
      this.addWatchFile(locations.folder);
      report(update(), (message) => this.warn(message));
    },

    configureServer(server) {
      watchPages(server, locations, first, update);
      server.middlewares.use(escapePercentSigns);
    },

    // The page would ask for the deleted file before the table has dropped it. The table's own update follows.
    hotUpdate({ type, file, modules }) {
      if (type !== 'delete' || !isAmongPages(file, locations)) return undefined;
      const isOutsideTable = ({ file: path }: { file: string | null }): boolean =>
        path !== file && path !== locations.table.replaceAll('\\', '/');
      return modules.filter(({ importers }) => [...importers].some(isOutsideTable));
    },
  };
  return [plugin];
}

/** Vite's development server imports `100%.vue` by a URL with a bare "%", which it then cannot decode. */
const escapePercentSigns: Connect.NextHandleFunction = (request, _response, next) => {
  if (request.url && request.headers['sec-fetch-dest'] === 'script') {
    request.url = request.url.replace(/%(?![\da-f]{2})/gi, '%25');
  }
  next();
};

/** An error ends the build, which would otherwise ship an old table. */
function report({ problems }: TableUpdate, warn: (message: string) => void): void {
  for (const { severity, message } of problems) if (severity === 'warning') warn(message);
  const errors = problems.filter(({ severity }) => severity === 'error');
  if (errors.length) throw new Error(errors.map(({ message }) => `[espalier] ${message}`).join('\n'));
}
