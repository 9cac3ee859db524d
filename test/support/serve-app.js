// Builds Vite apps, and serves them on loopback with the fallback to index.html that a single-page app needs. A build,
// unlike the dev server, never reloads a page in the middle of a test.

import { createHash } from 'node:crypto';
import { existsSync } from 'node:fs';
import { mkdtemp, rename } from 'node:fs/promises';
import { join } from 'node:path';
import { inspect } from 'node:util';
import { build, mergeConfig, preview } from 'vite';
import { inject } from 'vitest';
import { sourceAliases } from '../../scripts/source-aliases.mjs';

/**
 * Serves the app in `root`, built against the router's source. With `usesSource: false` it is a production build against
 * whichever 'espalier' the app has installed. The other options are Vite's. Gives `{ origin, close }`.
 */
export async function serveApp(root, options) {
  return serve(root, options, await buildApp(root, options));
}

/** Like `serveApp`, for an app whose files no test writes. All the tests of a run share one build of it. */
export async function serveFixture(root, options) {
  const description = inspect([root, options], { depth: null });
  const outDir = join(inject('buildFolder'), createHash('sha1').update(description).digest('hex'));
  if (!existsSync(outDir)) {
    await rename(await buildApp(root, options), outDir).catch((error) => {
      // Another worker may have finished the same build first.
      if (!existsSync(outDir)) throw error;
    });
  }
  return serve(root, options, outDir);
}

function configFor(root, { usesSource = true, ...config } = {}, outDir) {
  const defaults = {
    root,
    logLevel: 'error',
    resolve: { alias: usesSource ? sourceAliases : [] },
    define: { 'process.env.NODE_ENV': usesSource ? '"development"' : '"production"' },
    build: { outDir, emptyOutDir: true, minify: false },
    preview: { host: '127.0.0.1', port: 0 },
  };
  return mergeConfig(defaults, config);
}

async function buildApp(root, options) {
  const outDir = await mkdtemp(join(inject('buildFolder'), 'app-'));
  await build(configFor(root, options, outDir));
  return outDir;
}

async function serve(root, options, outDir) {
  const server = await preview(configFor(root, options, outDir));
  return { origin: `http://127.0.0.1:${server.httpServer.address().port}`, close: () => server.close() };
}
