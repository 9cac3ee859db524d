import { createRouter } from 'espalier';
import { loadPage, requestHistory } from 'espalier/ssr';
import { renderToStaticMarkup, renderToString } from 'react-dom/server';
import { App } from './app.js';
import { options } from './routes.js';

/** The response to one request. Its router is its own, and ends with it. */
export async function render(url: string, template: string) {
  const router = createRouter({ ...options, history: requestHistory(url) });
  try {
    const { status, location, data, errors } = await loadPage(router);
    if (location) return { status, headers: { location } };
    if (status >= 500) console.error(...errors);

    const parts: Record<string, string> = {
      title: renderToStaticMarkup(router.state.title ?? 'Orchard'),
      app: renderToString(<App router={router} />),
      data: `<script type="application/json" id="route-data">${data}</script>`,
    };
    const body = template.replace(/<!--(title|app|data)-->/g, (_, name: string) => parts[name]!);
    return { status, headers: { 'content-type': 'text/html; charset=utf-8' }, body };
  } finally {
    router.dispose();
  }
}
