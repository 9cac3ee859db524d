import { existsSync } from 'node:fs';
import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { extname, join, resolve } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { build, mergeConfig, normalizePath, type InlineConfig, type Plugin, type ResolvedConfig } from 'vite';
import type { App, AppOptions } from './app.js';
import { failureOf } from './failure.js';

const APP_MODULE = fileURLToPath(new URL(`app${extname(import.meta.url)}`, import.meta.url));

/** Builds the server entry with the app's own Vite config, and lends it to `use`. Nothing of that build is kept. */
export async function withApp(
  config: ResolvedConfig,
  entry: string,
  options: AppOptions,
  use: (app: App) => Promise<void>,
): Promise<void> {
  const entryFile = [resolve(config.root, entry), join(config.root, entry)].find((file) => existsSync(file));
  if (!entryFile) throw new Error(`The server entry ${entry} is not in ${config.root}. Correct the option prerender.`);

  // Inside the app, so that Node finds the packages which the bundle imports.
  const packages = join(config.root, 'node_modules');
  const folder = await mkdtemp(join(existsSync(packages) ? packages : config.root, '.espalier-'));
  try {
    const input = join(folder, 'input.mjs');
    await writeFile(
      input,
      `export * as entry from ${JSON.stringify(normalizePath(entryFile))};\n` +
        `export { openApp } from ${JSON.stringify(normalizePath(APP_MODULE))};\n`,
    );
    await build(serverConfig(config, input, join(folder, 'out')));

    let app: App;
    try {
      const bundle = (await import(pathToFileURL(join(folder, 'out/input.mjs')).href)) as Bundle;
      app = await bundle.openApp(bundle.entry, options);
    } catch (error) {
      throw failureOf(`with ${entry}`, error);
    }
    await use(app).finally(app.close);
  } finally {
    await rm(folder, { recursive: true, force: true });
  }
}

interface Bundle {
  readonly openApp: typeof import('./app.js').openApp;
  readonly entry: Parameters<Bundle['openApp']>[0];
}

function serverConfig({ inlineConfig, configFile, mode }: ResolvedConfig, input: string, outDir: string): InlineConfig {
  // A plug-in, as the app's config and its other plug-ins may have plans of their own for a server build.
  const redirectOutput: Plugin = {
    name: 'espalier:prerender-server',
    enforce: 'post',
    configEnvironment(name, options) {
      if (name !== 'ssr') return;
      const nothingElse = { copyPublicDir: false, manifest: false, ssrManifest: false, emitAssets: false, watch: null };
      options.build = { ...options.build, ...nothingElse, ssr: input, outDir, write: true, minify: false };
    },
    outputOptions: (options) => ({
      ...options,
      dir: outDir,
      format: 'es',
      entryFileNames: '[name].mjs',
      chunkFileNames: '[name]-[hash].mjs',
    }),
  };
  const server: InlineConfig = {
    configFile: configFile ?? false,
    mode,
    logLevel: inlineConfig.logLevel === 'silent' ? 'silent' : 'error',
    build: { ssr: input, outDir },
    ssr: { noExternal: ['espalier'] },
    plugins: [redirectOutput],
  };
  return mergeConfig(inlineConfig, server);
}
