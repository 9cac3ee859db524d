// A Node server that renders each request. Vite compiles the app for it, and serves the browser's modules and the API.
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { createServer as createVite } from 'vite';

const server = createServer((request, response) => {
  vite.middlewares(request, response, () =>
    respond(request, response).catch((error) => {
      console.error(error);
      if (response.headersSent) response.end();
      else response.writeHead(500, { 'content-type': 'text/plain' }).end('The page could not be rendered.');
    }),
  );
});

const vite = await createVite({
  root: import.meta.dirname,
  appType: 'custom',
  server: { middlewareMode: true, hmr: { server } },
});

const origin = () => `http://127.0.0.1:${server.address().port}`;

async function respond(request, response) {
  const { render } = await vite.ssrLoadModule('/src/server.tsx');
  const template = await vite.transformIndexHtml('/', await readFile(new URL('index.html', import.meta.url), 'utf8'));
  await render(request.url, response, { template, apiOrigin: origin() });
}

server.on('error', (error) => {
  console.error(`The server could not start: ${error.message}. Set PORT to a port that is free.`);
  process.exit(1);
});
server.listen(Number(process.env.PORT ?? 5174), '127.0.0.1', () => {
  console.log(`The orchard is at ${origin()}/`);
});
