import { resolve } from 'node:path';
import type { Plugin } from 'vite';
import { Addresses } from './addresses.js';
import { settingsOf, type PrerenderOptions } from './options.js';
import { servePages } from './preview.js';

export function prerender(options: string | PrerenderOptions | false | undefined): Plugin[] {
  if (options === undefined || options === false) return [];
  const settings = settingsOf(options);

  const plugin: Plugin = {
    name: 'espalier:prerender',
    applyToEnvironment: ({ name }) => name === 'client',

    writeBundle: {
      order: 'post',
      sequential: true,
      async handler({ dir }, bundle) {
        const config = this.environment.getTopLevelConfig();
        if (config.base.startsWith('.')) {
          throw new Error(
            `Pages in folders cannot share the relative base "${config.base}". Set Vite's base to a path.`,
          );
        }
        if (!bundle['index.html']) {
          throw new Error("Prerendering fills in the app's index.html, which this build lacks. Add it to the inputs.");
        }
        const { prerenderInto } = await import('./run.js');
        await prerenderInto(resolve(config.root, dir ?? config.build.outDir), config, settings);
      },
    },

    configurePreviewServer({ config, middlewares }) {
      const { prefix } = new Addresses(settings, config.base);
      const folder = resolve(config.root, config.build.outDir);
      return () => void middlewares.use(servePages(folder, prefix, config.preview.headers));
    },
  };
  return [plugin];
}
