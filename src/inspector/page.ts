import type { Finding, ListedRoute } from '../analysis/index.js';
import { h, pathElement, redraw } from './dom.js';
import { createRouteMap, type MapContent } from './route-map.js';
import { describeRoute } from './route-row.js';
import { MAP_STYLES, PAGE_STYLES } from './styles.js';

export interface PageOptions {
  readonly title?: string;
  /** Each is shown under its route. */
  readonly findings?: readonly Finding[];
}

/** The inspector's route map as one page that loads nothing. It needs no DOM to be written. */
export function routeMapPage(routes: readonly ListedRoute[], options: PageOptions = {}): string {
  const { title = 'Routes', findings = [] } = options;
  const notes = findings.map(({ route: { id }, severity, message }) => ({ route: { id }, severity, message }));
  const content: MapContent = { routes, notes };
  const tools = Object.entries({ h, redraw, pathElement, describeRoute }).map(([name, code]) => `${name}: ${code}`);
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; script-src 'unsafe-inline'">
<title>${escapeText(title)}</title>
<style>${MAP_STYLES}${PAGE_STYLES}</style>
</head>
<body class="espalier">
<main><h1>${escapeText(title)}</h1><noscript>This map needs JavaScript.</noscript></main>
<script type="application/json" id="content">${JSON.stringify(content).replaceAll('<', '\\u003c')}</script>
<script type="module">
const map = (${createRouteMap})({ ${tools.join(',\n')} });
document.querySelector('main').append(map.element);
map.show(JSON.parse(document.getElementById('content').textContent));
</script>
</body>
</html>
`;
}

function escapeText(text: string): string {
  return text.replaceAll('&', '&amp;').replaceAll('<', '&lt;');
}
