import { once } from 'node:events';
import { createServer } from 'node:http';
import { extname } from 'node:path';
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { build } from 'vite';
import { API } from './catalogue.mjs';

const API_DELAY_MS = 200;
const TYPES = { '.html': 'text/html', '.js': 'text/javascript', '.css': 'text/css' };

/** Builds a folder of `apps/` for production. It gives the gzipped files by their paths. */
export async function buildSite(folder, plugins) {
  // Vite follows NODE_ENV, and leaves it set. The other parts of the benchmark must not see that.
  const { NODE_ENV } = process.env;
  process.env.NODE_ENV = 'production';
  try {
    const root = fileURLToPath(new URL(`apps/${folder}`, import.meta.url));
    const { output } = await build({ root, plugins, configFile: false, logLevel: 'error', build: { write: false } });
    return new Map(output.map(({ fileName, code, source }) => [`/${fileName}`, gzipSync(code ?? source)]));
  } finally {
    if (NODE_ENV === undefined) delete process.env.NODE_ENV;
    else process.env.NODE_ENV = NODE_ENV;
  }
}

/** Serves the files and the API on loopback. `traffic` counts the API's requests and the files' bytes so far. */
export async function serveSite(files) {
  const traffic = { requests: 0, bytes: 0 };
  const server = createServer(({ url }, response) => {
    const send = (body, type, caching) =>
      response.writeHead(200, { 'Content-Type': type, 'Content-Encoding': 'gzip', 'Cache-Control': caching }).end(body);

    if (API.has(url)) {
      traffic.requests++;
      const body = gzipSync(JSON.stringify(API.get(url)));
      setTimeout(() => send(body, 'application/json', 'no-store'), API_DELAY_MS);
      return;
    }
    const path = extname(url) ? url : '/index.html';
    if (url.startsWith('/api/') || !files.has(path)) return void response.writeHead(404).end();
    traffic.bytes += files.get(path).length;
    const caching = path.startsWith('/assets/') ? 'max-age=31536000, immutable' : 'no-cache';
    send(files.get(path), TYPES[extname(path)] ?? 'application/octet-stream', caching);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return { origin: `http://127.0.0.1:${server.address().port}`, traffic, close: () => server.close() };
}
