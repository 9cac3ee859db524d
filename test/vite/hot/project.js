// Apps that have the built package installed, as Vite bundles an installed package apart from the plug-in's own files.

import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { createLogger, createServer } from 'vite';

export const PAGE = '<!doctype html><div id="app"></div><script type="module" src="/src/main.js"></script>';

export async function createProject(files) {
  // Inside the repository, the app finds the frameworks and the package finds its dependencies.
  mkdirSync('.cache', { recursive: true });
  const root = mkdtempSync(resolve('.cache/hot-'));
  const installed = join(root, 'node_modules/espalier');
  cpSync('dist', join(installed, 'dist'), { recursive: true, filter: (path) => !path.endsWith('.d.ts') });
  cpSync('package.json', join(installed, 'package.json'));
  const { espalier } = await import(join(installed, 'dist/vite/index.js'));

  const log = [];
  const record = (text) => void log.push(text);
  const customLogger = { ...createLogger('silent'), info: record, warn: record, error: record };
  const write = (name, text) => {
    mkdirSync(dirname(join(root, name)), { recursive: true });
    writeFileSync(join(root, name), text);
  };
  const all = { 'package.json': '{ "type": "module" }', 'index.html': PAGE, ...files };
  for (const [name, text] of Object.entries(all)) write(name, text);
  const config = (options, plugins = []) => ({
    root,
    configFile: false,
    customLogger,
    plugins: [...plugins, espalier(options)],
  });
  let server;

  return {
    root,
    log,
    write,
    config,
    edit(name, from, to) {
      const text = readFileSync(join(root, name), 'utf8');
      if (!text.includes(from)) throw new Error(`${name} does not have "${from}".`);
      write(name, text.replace(from, to));
    },
    /** Gives the origin. */
    async serve(options, plugins) {
      // The watcher drops a second change of a file within 50 ms, unless it waits for writes to end.
      const watch = { awaitWriteFinish: { stabilityThreshold: 20, pollInterval: 10 } };
      server = await createServer({ ...config(options, plugins), server: { host: '127.0.0.1', port: 0, watch } });
      await server.listen();
      return `http://127.0.0.1:${server.httpServer.address().port}`;
    },
    async close() {
      await server?.close();
      rmSync(root, { recursive: true });
    },
  };
}

/** The text of Vite's overlay, or null. */
export function overlayOf(page) {
  return page.evaluate(
    () => document.querySelector('vite-error-overlay')?.shadowRoot.querySelector('.window').textContent ?? null,
  );
}
