// Every table of this app has a misspelled key. None of that shows here.
import { createRouter, memoryHistory } from 'espalier';
import { Link, useParams, useParsedQuery, useRouteData } from 'espalier/react';
import { typeOf } from '../expect.js';
import { rename, type Item } from './api.js';
import { routes } from './routes.js';

export function List() {
  const { items } = useRouteData('/items');
  const { page } = useParsedQuery('/items');
  return (
    <>
      {items.map((item) => (
        <Link key={item.id} to={{ to: '/items/:id', params: { id: item.id } }}>
          {item.name.toUpperCase()} {item.price.toFixed(2)} {item.price * 2} {item.tags.map((tag) => tag.trim())}
        </Link>
      ))}
      {items.length === 0 && <Link to={{ from: '/items', queryParams: { page: page - 1 } }} />}
    </>
  );
}

export function Detail() {
  const { item } = useRouteData('/items/:id');
  rename(item.id, item.name);
  return <Link to={{ to: '/items/:id/edit', params: useParams('/items/:id') }}>{item.name}</Link>;
}

typeOf(useParams('/items/:id/edit')).is<{ id: number }>();
rename(1, useRouteData('/items/:id/edit').draft.name);
typeOf(useRouteData('/admin/users/:user').latest).is<Item[]>();
typeOf(useParams('/help/:topic')).is<{ topic: string }>();
rename(useParsedQuery('/search').limit, useParsedQuery('/search').text);
useRouteData('/shop/offer').offer.name.trim();

const router = createRouter({ routes, history: memoryHistory() });
await router.start();
router.navigate({ to: '/search', queryParams: { limit: 1, text: 'a' } });
router.navigate({ to: '/a/b/c/d/e/f/:g', params: { g: 1 }, outlets: { side: { to: 'cart' } } });
// error: Did you mean '"/items"'?
router.navigate({ to: '/itemz' });
