import type { Router } from 'espalier';
import { renderToString } from 'react-dom/server';
import { App } from './app.js';

export { routes } from './routes.js';

export const render = (router: Router) => renderToString(<App router={router} />);
