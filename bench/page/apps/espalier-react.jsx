import { browserHistory, createRouter } from 'espalier';
import { Link, Outlet, RouterProvider, useParams } from 'espalier/react';
import { createRoot } from 'react-dom/client';
import { LINKS, tableWith } from '../links.mjs';

const Page = () => <h1>{useParams().id}</h1>;
const routes = [
  ...tableWith({ component: () => <Outlet /> }, { component: Page }),
  { path: 'help', outlet: 'side', component: () => <aside /> },
];

createRoot(document.querySelector('main')).render(
  <RouterProvider router={createRouter({ routes, history: browserHistory() })}>
    <Outlet />
    <Outlet name="side" />
    <nav>
      {LINKS.map(({ id, route }) => (
        <Link key={id} to={{ to: route, params: { id } }}>
          {id}
        </Link>
      ))}
    </nav>
  </RouterProvider>,
);
