import {
  createRootRoute,
  createRoute,
  createRouter,
  lazyRouteComponent,
  Link,
  RouterProvider,
} from '@tanstack/react-router';
import { createRoot } from 'react-dom/client';
import { getItem, getItems } from '../../shop/api.js';
import { ItemList } from '../../shop/ItemList.jsx';

function List() {
  const renderLink = ({ id, name }) => (
    <Link to="/shop/garden/plants/trees/$id" params={{ id }}>
      {name}
    </Link>
  );
  return <ItemList items={list.useLoaderData()} renderLink={renderLink} />;
}

const root = createRootRoute();
const list = createRoute({
  getParentRoute: () => root,
  path: '/',
  loader: ({ abortController }) => getItems(abortController.signal),
  component: List,
});
const detail = createRoute({
  getParentRoute: () => root,
  path: 'shop/garden/plants/trees/$id',
  loader: ({ params, abortController }) => getItem(params.id, abortController.signal),
  component: lazyRouteComponent(() => import('./Detail.jsx')),
});
const router = createRouter({ routeTree: root.addChildren([list, detail]), defaultPreload: 'intent' });

createRoot(document.querySelector('#app')).render(<RouterProvider router={router} />);
