import { Link, useRouteData } from 'espalier/react';
import { Suspense, use } from 'react';
import { formatDate, slugOf, type Harvest } from '../../shared/trees.js';

export default function TreePage() {
  const { tree, harvests } = useRouteData('/trees/:id/');

  return (
    <article>
      <span className="fruit" style={{ background: tree.color }} />
      <h1>{tree.name}</h1>
      <p className="muted">
        <Link to={{ outlets: { guide: slugOf(tree.form) } }}>{tree.form}</Link>, planted on {formatDate(tree.planted)}
      </p>
      <p>{tree.care}</p>
      <p className="actions">
        <Link to={{ to: '/trees/:id/edit', params: { id: tree.id } }} className="button">
          Edit
        </Link>
        <Link to={{ to: '/trees' }} exact>
          All trees
        </Link>
      </p>
      <h2>Harvests</h2>
      <Suspense fallback={<p className="muted">Weighing the fruit…</p>}>
        <Harvests harvests={harvests} color={tree.color} />
      </Suspense>
    </article>
  );
}

function Harvests({ harvests, color }: { harvests: Promise<Harvest[]>; color: string }) {
  return (
    <ul className="harvests">
      {use(harvests).map(({ year, kilos }) => (
        <li key={year}>
          {year} <span className="bar" style={{ width: `${kilos * 4}%`, background: color }} />{' '}
          <small>{kilos} kg</small>
        </li>
      ))}
    </ul>
  );
}
