import { Link, useRouteData } from 'espalier/react';
import { useState } from 'react';

export function TreeList() {
  const { trees } = useRouteData('/trees');
  // The route is keepAlive, so the filter is still here on coming back.
  const [filter, setFilter] = useState('');
  const shown = trees.filter(({ name }) => name.toLowerCase().includes(filter.toLowerCase()));

  return (
    <>
      <h1>Trees on the south wall</h1>
      <input
        type="search"
        aria-label="Filter"
        placeholder="Filter by name"
        value={filter}
        onChange={(event) => setFilter(event.target.value)}
      />
      <ul className="cards">
        {shown.map(({ id, name, form, color }) => (
          <li key={id}>
            <Link to={{ to: '/trees/:id', params: { id } }}>
              <span className="fruit" style={{ background: color }} />
              <strong>{name}</strong>
              <small>{form}</small>
            </Link>
          </li>
        ))}
      </ul>
      {!shown.length && <p className="muted">No tree has that name.</p>}
    </>
  );
}
