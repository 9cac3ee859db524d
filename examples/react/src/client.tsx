// This script is async, so it may run before the one with which Vite sets up React's hot reloading.
import '@vitejs/plugin-react/preamble';
import { browserHistory, createRouter } from 'espalier';
import { hydrate } from 'espalier/ssr';
import { createRoot, hydrateRoot } from 'react-dom/client';
import { followDescription } from '../../shared/head.js';
import { App } from './app.js';
import { options } from './routes.js';

const router = createRouter({ ...options, history: browserHistory(), context: { apiOrigin: '' } });
const container = document.getElementById('app')!;
const app = <App router={router} />;

if (await hydrate(router, document.getElementById('route-data')?.textContent)) hydrateRoot(container, app);
else createRoot(container).render(app);
followDescription(router);
