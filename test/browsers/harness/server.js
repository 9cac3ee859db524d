import { once } from 'node:events';
import { createServer } from 'node:http';
import { installRecorder } from './recorder.js';

const HEAD = `<!doctype html><link rel="icon" href="data:,"><script>(${installRecorder})()</script>`;

/**
 * Serves the bundle's files on loopback, a plain document at /elsewhere, and at every other path the app's document,
 * with `html` before the app. `serve(request, send)` sees each request first, and may be async. It takes one by calling
 * `send(body, { status, type, headers })`.
 */
export async function serveApp(files, { html = '', serve }) {
  const requests = [];
  const documentLoads = [];

  const server = createServer(async (request, response) => {
    function send(body, { status = 200, type = 'text/html', headers } = {}) {
      response.writeHead(status, { 'content-type': `${type}; charset=utf-8`, ...headers }).end(body);
    }

    requests.push(request.url);
    await serve?.(request, send);
    if (response.headersSent) return;

    const [path] = request.url.split('?');
    if (files.has(path)) return send(files.get(path), { type: 'text/javascript' });
    if (path.startsWith('/assets/') || path === '/favicon.ico') return send('', { status: 404 });
    if (path === '/elsewhere') return send(`${HEAD}<h1>elsewhere</h1>`);
    documentLoads.push(request.url);
    send(`${HEAD}<body>${html}<div id="app"></div><script type="module" src="/assets/app.js"></script>`);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');

  return {
    origin: `http://127.0.0.1:${server.address().port}`,
    requests,
    documentLoads,
    close: () => server.close().closeAllConnections(),
  };
}
