import {
  createRootRoute,
  createRoute,
  createRouter,
  Link,
  Outlet,
  RouterProvider,
  useParams,
} from '@tanstack/react-router';
import { createRoot } from 'react-dom/client';
import { CHILDREN } from '../../table.mjs';
import { LINKS, SECTIONS } from '../links.mjs';

const Page = () => <h1>{useParams({ strict: false }).id}</h1>;
const layout = (
  <>
    <Outlet />
    <nav>
      {LINKS.map(({ id, route }) => (
        <Link key={id} to={route.replace(':', '$')} params={{ id }}>
          {id}
        </Link>
      ))}
    </nav>
  </>
);

const root = createRootRoute({ component: () => layout });
const routeTree = root.addChildren(
  SECTIONS.map((section) => {
    const parent = createRoute({ getParentRoute: () => root, path: section, component: () => <Outlet /> });
    const childAt = (path) =>
      createRoute({ getParentRoute: () => parent, path: path.replace(':', '$'), component: Page });
    return parent.addChildren(CHILDREN.map(childAt));
  }),
);

createRoot(document.querySelector('main')).render(<RouterProvider router={createRouter({ routeTree })} />);
