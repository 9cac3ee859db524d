import { Link, useRouteData } from 'espalier/react';
import { formatDate } from '../../../../shared/trees.js';

export default function TreePage() {
  const { tree } = useRouteData('/trees/:id');
  return (
    <article>
      <span className="fruit" style={{ background: tree.color }} />
      <h1>{tree.name}</h1>
      <p className="muted">
        {tree.form}, planted on {formatDate(tree.planted)}
      </p>
      <p>{tree.care}</p>
      <Link to={{ to: '/trees' }} exact>
        All trees
      </Link>
    </article>
  );
}
