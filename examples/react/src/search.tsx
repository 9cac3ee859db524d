import { useQueryState, useRouteData } from 'espalier/react';
import { Cards } from './cards.js';

export function Search() {
  // The resolver reads `q`, so it runs again when that changes.
  const { matches } = useRouteData('/search');
  const [query, setQuery] = useQueryState('/search', { debounce: 200 });

  return (
    <>
      <h1>Search the orchard</h1>
      <input
        type="search"
        aria-label="Search"
        placeholder="Try “summer” or “frost”"
        autoFocus
        value={query.q}
        onChange={(event) => setQuery({ q: event.target.value })}
      />
      <Cards trees={matches} />
    </>
  );
}
