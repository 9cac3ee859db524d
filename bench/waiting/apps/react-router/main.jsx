import { createRoot } from 'react-dom/client';
import { createBrowserRouter, Link, useLoaderData } from 'react-router';
import { RouterProvider } from 'react-router/dom';
import { getItem, getItems, pathOf } from '../../shop/api.js';
import { ItemList } from '../../shop/ItemList.jsx';

function List() {
  return <ItemList items={useLoaderData()} renderLink={({ id, name }) => <Link to={pathOf(id)}>{name}</Link>} />;
}

const router = createBrowserRouter([
  { path: '/', loader: ({ request }) => getItems(request.signal), Component: List },
  {
    path: '/shop/garden/plants/trees/:id',
    // The loader stays out of `lazy`, so that the data does not wait for the code.
    loader: ({ params, request }) => getItem(params.id, request.signal),
    lazy: () => import('./Detail.jsx'),
  },
]);

createRoot(document.querySelector('#app')).render(<RouterProvider router={router} />);
