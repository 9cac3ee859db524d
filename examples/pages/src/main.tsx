import { browserHistory, createRouter, defineRoutes } from 'espalier';
import { Outlet, RouterProvider } from 'espalier/react';
import { createRoot } from 'react-dom/client';
import { pages } from './pages.gen.js';

// Hand-written routes mix with those from files.
const routes = defineRoutes([{ path: 'orchard/:id', redirectTo: '/trees/:id' }, ...pages]);

declare module 'espalier' {
  interface Register {
    routes: typeof routes;
  }
}

createRoot(document.getElementById('app')!).render(
  <RouterProvider router={createRouter({ routes, history: browserHistory() })}>
    <Outlet />
  </RouterProvider>,
);
