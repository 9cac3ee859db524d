import { defineRoutes } from 'espalier';
import { listItems } from './api.js';

export default defineRoutes([
  {
    path: 'users/:user',
    // error: 'resolvers' does not exist
    resolvers: { latest: () => listItems() },
  },
]);
