import { Link, useRouteData } from 'espalier/react';

export default function TreeList() {
  const { trees } = useRouteData('/trees');
  return (
    <>
      <h1>Trees on the south wall</h1>
      <ul className="cards">
        {trees.map(({ id, name, form, color }) => (
          <li key={id}>
            <Link to={{ to: '/trees/:id', params: { id } }}>
              <span className="fruit" style={{ background: color }} />
              <strong>{name}</strong>
              <small>{form}</small>
            </Link>
          </li>
        ))}
      </ul>
    </>
  );
}
