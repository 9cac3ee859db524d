import { Link } from 'espalier/react';
import type { Tree } from '../../shared/trees.js';

export function Cards({ trees }: { trees: readonly Tree[] }) {
  if (!trees.length) return <p className="muted">No tree fits that.</p>;
  return (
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
  );
}
