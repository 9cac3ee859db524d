import { resolve } from 'node:path';
import type { Plugin, ResolvedConfig } from 'vite';
import type { RoutedApp } from './read.js';

/** Has a page fetch all the lazy tables of a URL at once, and writes the manifest from which a server gets its links. */
export function preloadChunks(): Plugin[] {
  let config: ResolvedConfig;
  let inputs: readonly string[] = [];
  let reading: Promise<Map<string, RoutedApp>> | undefined;

  async function read(warn: (message: string) => void): Promise<Map<string, RoutedApp>> {
    const { readInput } = await import('./read.js');
    const apps = new Map<string, RoutedApp>();
    for (const input of inputs) {
      try {
        const app = readInput(input, config);
        if (app) apps.set(input, app);
      } catch (error) {
        warn(`The routes of ${input} cannot be read, so its chunks load one by one. ${(error as Error).message}`);
      }
    }
    return apps;
  }

  const inClientBuilds: Omit<Plugin, 'name'> = {
    apply: 'build',
    applyToEnvironment: (environment) => environment.config.consumer === 'client' && !environment.config.build.lib,
  };

  return [
    {
      ...inClientBuilds,
      name: 'espalier:preload-router',
      enforce: 'pre',
      configResolved: (resolved) => void (config = resolved),
      buildStart({ input }) {
        inputs = Object.values(input).map((path) => resolve(config.root, path));
        // It is read on first use, as other plug-ins may yet write source files.
        reading = undefined;
      },
      resolveId: {
        filter: { id: /^\.\/navigation\/index\.js$/ },
        async handler(_, importer) {
          // Only the package's own main entry has this module beside it.
          const standIn = await this.resolve('./vite/preload/page/navigation.js', importer);
          if (!standIn) return null;
          const apps = await (reading ??= read((message) => this.warn(message)));
          return [...apps.values()].some((app) => app.hasLazyTables) ? standIn : null;
        },
      },
    },
    {
      ...inClientBuilds,
      name: 'espalier:preload',
      // By then Vite has written the pages, and knows the styles of each chunk.
      enforce: 'post',
      async generateBundle({ format }, bundle) {
        if (format !== 'es') return;
        const apps = await (reading ??= read((message) => this.warn(message)));
        const { emitFiles } = await import('./emit.js');
        try {
          await emitFiles(this, bundle, apps, config);
        } catch (error) {
          this.warn(`The map of chunks cannot be written, so they load one by one. ${(error as Error).message}`);
        }
      },
    },
  ];
}
