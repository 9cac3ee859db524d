import { once } from 'node:events';
import { createServer } from 'node:http';
import { basename, extname } from 'node:path';

const TYPES = { '.js': 'text/javascript', '.css': 'text/css' };

/**
 * Serves built files on loopback. Files are named without their hashes: those in `held` are not sent until `release`,
 * and `chunks` lists each request for a lazy one.
 */
export async function serveBuild(files, { base = '/', held = [], policy = "default-src 'self'; img-src data:" } = {}) {
  const asked = [];
  let release;
  const released = new Promise((resolve) => (release = resolve));

  const server = createServer(async ({ url }, response) => {
    const path = url.slice(base.length);
    if (!files.has(path)) {
      const headers = { 'content-type': 'text/html', 'content-security-policy': policy };
      return void response.writeHead(200, headers).end(files.get('index.html'));
    }
    const name = basename(path).replace(/-[\w-]{8}\./, '.');
    asked.push(name);
    if (held.includes(name)) await released;
    response.writeHead(200, { 'content-type': TYPES[extname(path)] }).end(files.get(path));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');

  return {
    origin: `http://127.0.0.1:${server.address().port}`,
    chunks: () => asked.filter((name) => !/^(?:index|espalier-|preload-helper|rolldown-runtime)/.test(name)).toSorted(),
    release,
    close: () => server.close().closeAllConnections(),
  };
}
