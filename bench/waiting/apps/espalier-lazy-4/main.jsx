import { browserHistory, createRouter } from 'espalier';
import { preloading } from 'espalier/browser';
import { cached, dataCache } from 'espalier/data';
import { Link, RouterProvider, useRouteData } from 'espalier/react';
import { createRoot } from 'react-dom/client';
import { getItems, pathOf } from '../../shop/api.js';
import { ItemList } from '../../shop/ItemList.jsx';

function List() {
  return <ItemList items={useRouteData().items} renderLink={({ id, name }) => <Link to={pathOf(id)}>{name}</Link>} />;
}

const items = cached((route, state, { signal }) => getItems(signal));

const router = createRouter({
  routes: [
    { path: '', pathMatch: 'full', component: List, resolve: { items } },
    { path: 'shop', loadChildren: () => import('./shop.js') },
  ],
  history: browserHistory(),
  plugins: [dataCache(), preloading({ data: true })],
});

createRoot(document.querySelector('#app')).render(<RouterProvider router={router} />);
