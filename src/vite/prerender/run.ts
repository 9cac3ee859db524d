import { existsSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { ResolvedConfig } from 'vite';
import { Addresses } from './addresses.js';
import type { Settings } from './options.js';
import { Output } from './output.js';
import { withApp } from './server-build.js';
import { writeSite } from './site.js';
import { Template } from './template.js';

/** Adds the pages to `folder`, which holds the build for the browser. */
export async function prerenderInto(folder: string, config: ResolvedConfig, settings: Settings): Promise<void> {
  const { logger } = config;
  const addresses = new Addresses(settings, config.base);
  const template = new Template(await readFile(join(folder, 'index.html'), 'utf8'), settings.container);
  const output = new Output(folder, config.build.copyPublicDir ? config.publicDir : '');
  const warn = (message: string): void => logger.warn(`[espalier] ${message}`);

  const manifestFile = join(folder, '.vite/espalier.json');
  const manifest = existsSync(manifestFile) ? (JSON.parse(await readFile(manifestFile, 'utf8')) as object) : undefined;

  await withApp(
    config,
    settings.entry,
    { prefix: addresses.prefix, timeout: settings.timeout, manifest },
    async (app) => {
      const count = await writeSite({ app, settings, addresses, template, output, warn });
      const note = settings.origin ? '' : ' For a sitemap, set prerender.origin.';
      logger.info(`[espalier] Prerendered ${count} ${count === 1 ? 'page' : 'pages'}.${note}`);
    },
  );
}
