import { Link, Outlet, RouterProvider, useRouteData } from 'espalier/react';
import { createElement as h, StrictMode, useEffect } from 'react';
import { optionsFor } from './routes.js';

const view = (render) =>
  function View({ error }) {
    useEffect(() => globalThis.onViewMounted?.(), []);
    return render({ data: useRouteData(), error });
  };

export const { Shell, routes } = optionsFor({ h, Link, Outlet, view });
export const appOf = (router) => h(StrictMode, null, h(RouterProvider, { router }, h(Shell)));
