import { defineRoutes, type RouteSnapshot } from 'espalier';
import { cached, deferred } from 'espalier/data';
import { api } from './api.js';

const outside = cached(({ params }: RouteSnapshot<'/lazy/:tab'>, _state, { signal }) => api.find(params.tab, signal));

export default defineRoutes([
  {
    path: ':tab',
    component: 'x-view',
    resolve: {
      outside,
      inline: deferred(
        cached(({ params }: RouteSnapshot<'/lazy/:tab'>) => api.tips(params.tab), {
          tags: ({ params }) => [`tab ${params.tab}`],
        }),
      ),
    },
  },
]);
