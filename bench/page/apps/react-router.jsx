import { createRoot } from 'react-dom/client';
import { createBrowserRouter, NavLink, Outlet, useParams } from 'react-router';
import { RouterProvider } from 'react-router/dom';
import { LINKS, tableWith } from '../links.mjs';

const Page = () => <h1>{useParams().id}</h1>;
const element = (
  <>
    <Outlet />
    <nav>
      {LINKS.map(({ id, url }) => (
        <NavLink key={id} to={url}>
          {id}
        </NavLink>
      ))}
    </nav>
  </>
);
const children = tableWith({ Component: () => <Outlet /> }, { Component: Page });

createRoot(document.querySelector('main')).render(
  <RouterProvider router={createBrowserRouter([{ path: '/', element, children }])} />,
);
