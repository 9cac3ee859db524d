import { defineRoutes } from 'espalier';

const component = 'x-view';

export const folders = defineRoutes([{ path: 'folders/:folder', component }]);

export default defineRoutes([
  { path: ':box', children: [{ path: ':message', component }] },
  { path: 'compose', outlet: 'side', component },
  { path: 'chat/:user', outlet: 'side', component },
]);
