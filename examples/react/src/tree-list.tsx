import { useQueryState, useRouteData } from 'espalier/react';
import { useState } from 'react';
import { Cards } from './cards.js';

export function TreeList() {
  const { trees } = useRouteData('/trees/');
  const [query, setQuery] = useQueryState('/trees/');
  // The route is keepAlive, so the filter is still here on coming back.
  const [filter, setFilter] = useState('');

  return (
    <>
      <h1>Trees on the south wall</h1>
      <div className="controls">
        <input
          type="search"
          aria-label="Filter"
          placeholder="Filter by name"
          value={filter}
          onChange={(event) => setFilter(event.target.value)}
        />
        <select aria-label="Order" value={query.sort} onChange={(event) => setQuery({ sort: event.target.value })}>
          <option value="name">By name</option>
          <option value="age">Oldest first</option>
        </select>
      </div>
      <Cards trees={trees.filter(({ name }) => name.toLowerCase().includes(filter.toLowerCase()))} />
    </>
  );
}
