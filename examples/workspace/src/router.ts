import { browserHistory, createRouter, hashHistory } from 'espalier';
import { focusManagement, preloading, scrollRestoration, viewTransitions } from 'espalier/browser';
import { inspector } from 'espalier/inspector';
import { Api } from './data/api.js';
import { session } from './data/session.js';
import { translate } from './language/translate.js';
import { routes } from './routes.js';
import { LoadFailure } from './shell/load-failure.js';

/** What every guard and resolver is handed. */
const context = { api: new Api(), session };

export const router = createRouter({
  routes,
  context,
  // `npm start -- --mode hash` keeps the URL after the "#".
  history: import.meta.env.MODE === 'hash' ? hashHistory() : browserHistory(),
  formatTitle: (title, { params }) => (title ? `${translate(title, params.lang)} · Trellis` : 'Trellis'),
  errorComponent: LoadFailure,
  // The error view tells the user, so no caller of `navigate` has to catch. Failures are logged below.
  resolveNavigationPromiseOnError: true,
  plugins: [
    scrollRestoration(),
    focusManagement(),
    viewTransitions(),
    preloading(),
    ...(import.meta.env.DEV ? [inspector()] : []),
  ],
});

router.events.subscribe((event) => {
  if (event.type === 'NavigationError') console.error(event.error);
});

declare module 'espalier' {
  interface Register {
    routes: typeof routes;
    context: typeof context;
  }
}
