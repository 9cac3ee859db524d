import { browserHistory, createRouter } from 'espalier';
import { hydrate } from 'espalier/ssr';
import { createRoot, hydrateRoot } from 'react-dom/client';
import { App } from './app.js';
import { options } from './routes.js';

const router = createRouter({ ...options, history: browserHistory() });
const container = document.getElementById('app')!;
const app = <App router={router} />;

if (await hydrate(router, document.getElementById('route-data')?.textContent)) hydrateRoot(container, app);
else createRoot(container).render(app);
