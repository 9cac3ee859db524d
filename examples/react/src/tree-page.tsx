import { Link } from 'espalier/react';
import { formatDate, type Tree } from '../../shared/trees.js';

export default function TreePage({ tree }: { tree: Tree }) {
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

TreePage.routeInputs = ['tree'];
