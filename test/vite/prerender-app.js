// Builds small apps with prerendering, and serves them as a plain file server does.

import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { dirname, extname, join, relative, resolve } from 'node:path';
import { build, createLogger, mergeConfig } from 'vite';
import { afterAll } from 'vitest';
import { sourceAliases } from '../../scripts/source-aliases.mjs';
import { espalier } from '../../src/vite/index.ts';

export const INDEX_HTML = `<!doctype html>
<html><head><meta charset="utf-8"><title>Site</title><link rel="icon" href="data:,"></head>
<body><div id="app"><div>Loading</div></div><script type="module" src="/client.js"></script></body></html>`;

const folders = [];
afterAll(() => folders.forEach((folder) => rmSync(folder, { recursive: true, force: true })));

/** Inside the repository, so that React and Vue are found. */
export function makeFolder(files = {}) {
  mkdirSync('.cache', { recursive: true });
  const folder = mkdtempSync(resolve('.cache/prerender-'));
  folders.push(folder);
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), text);
  }
  return folder;
}

export function filesIn(folder) {
  return readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => relative(folder, join(entry.parentPath, entry.name)))
    .sort();
}

/** Gives the warnings. */
export async function buildSite(root, options, config = {}) {
  const warnings = [];
  const customLogger = { ...createLogger('silent'), warn: (message) => warnings.push(message) };
  const plugins = [espalier({ prerender: { entry: 'server.js', ...options } })];
  const common = { root, configFile: false, customLogger, logLevel: 'silent', resolve: { alias: sourceAliases } };
  await build(mergeConfig({ ...common, plugins, build: { minify: false } }, config));
  return warnings.filter((message) => message.startsWith('[espalier]'));
}

const TYPES = { '.html': 'text/html', '.js': 'text/javascript', '.css': 'text/css' };

/** `sites` has the folder for each base. With the cookie `slash`, a folder's URL is first redirected to end in one. */
export async function serveFiles(sites) {
  const server = createServer((request, response) => {
    const { pathname, search } = new URL(request.url, 'http://host');
    const [, base, ...names] = decodeURIComponent(pathname).split('/');
    if (!sites[base]) return response.writeHead(404).end();
    let file = join(sites[base], ...names);
    const stats = statSync(file, { throwIfNoEntry: false });
    if (stats?.isDirectory()) {
      if (request.headers.cookie?.includes('slash') && !pathname.endsWith('/')) {
        return response.writeHead(302, { location: `${pathname}/${search}` }).end();
      }
      file = join(file, 'index.html');
    }
    const exists = statSync(file, { throwIfNoEntry: false });
    if (!exists) file = join(sites[base], '404.html');
    response.writeHead(exists ? 200 : 404, { 'content-type': TYPES[extname(file)] }).end(readFileSync(file));
  });
  await new Promise((done) => server.listen(0, '127.0.0.1', done));
  return { origin: `http://127.0.0.1:${server.address().port}`, close: () => void server.close() };
}
