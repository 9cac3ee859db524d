import { browserHistory, createRouter, hashHistory } from 'espalier';
import { translate } from './language/translate.js';
import { routes } from './routes.js';

export const router = createRouter({
  routes,
  // `npm start -- --mode hash` keeps the URL after the "#".
  history: import.meta.env.MODE === 'hash' ? hashHistory() : browserHistory(),
  formatTitle: (title, { params }) => (title ? `${translate(title, params.lang)} · Trellis` : 'Trellis'),
  plugins: [],
});
