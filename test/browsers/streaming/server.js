// The ways of streaming that docs/server-rendering.md shows.

import { Writable } from 'node:stream';
import { finished } from 'node:stream/promises';
import { createRouter } from 'espalier';
import { dataCache } from 'espalier/data';
import { loadPage, requestHistory } from 'espalier/ssr';
import { renderToPipeableStream, renderToReadableStream } from 'react-dom/server';
import { renderToString } from 'vue/server-renderer';
import { reactApp, routesFor, vueApp } from './views.js';

export async function respond(kind, response, { context, head, nonce, ...settings }) {
  const router = createRouter({
    routes: routesFor(kind),
    history: requestHistory('/item'),
    plugins: [dataCache()],
    context,
  });
  response.on('close', () => router.dispose());
  const { status, data, scripts } = await loadPage(router, { nonce, ...settings });
  const start = `${head}<script type="application/json" id="route-data">${data}</script><div id="app" data-kind="${kind}">`;
  const entry = `<script type="module" async nonce="${nonce}" src="/client.js"></script>`;
  response.writeHead(status, {
    'content-type': 'text/html; charset=utf-8',
    'content-security-policy': `script-src 'nonce-${nonce}'`,
  });
  const options = { nonce, onError() {} };
  let rendering;

  if (kind === 'react-pipeable') {
    const sink = new Writable({ write: (chunk, _encoding, done) => (response.write(chunk), done()) });
    const { pipe } = await new Promise((resolve, onShellError) => {
      const stream = renderToPipeableStream(reactApp(router), {
        ...options,
        onShellReady: () => resolve(stream),
        onShellError,
      });
    });
    response.write(start);
    rendering = finished(pipe(sink));
    response.write(`</div>${entry}`);
  } else if (kind === 'react-readable') {
    const stream = await renderToReadableStream(reactApp(router), { ...options, bootstrapModules: ['/client.js'] });
    response.write(start);
    for await (const chunk of stream) response.write(chunk);
    response.write('</div>');
  } else {
    response.write(`${start}${await renderToString(vueApp(router))}</div>${entry}`);
  }

  for await (const script of scripts) response.write(script);
  await rendering;
  response.end();
}
