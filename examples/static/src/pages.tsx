import { Link } from 'espalier/react';
import { formatDate, type Tree } from '../../shared/trees.js';
import { Drawing } from './drawing.js';

export function Home({ trees }: { trees: readonly Tree[] }) {
  return (
    <>
      <h1>Six trees on a south wall</h1>
      <p className="muted lead">How each is trained, and the one job that it cannot do without.</p>
      <ul className="cards">
        {trees.map((tree) => (
          <li key={tree.id}>
            <Link to={{ to: '/trees/:id', params: { id: tree.id } }}>
              <Drawing tree={tree} />
              <h2>{tree.name}</h2>
              <small>{tree.form}</small>
            </Link>
          </li>
        ))}
      </ul>
    </>
  );
}

Home.routeInputs = ['trees'];

export function TreePage({ tree }: { tree: Tree }) {
  return (
    <article className="tree">
      <Drawing tree={tree} />
      <div>
        <h1>{tree.name}</h1>
        <p className="muted">
          {tree.form}, planted on {formatDate(tree.planted)}
        </p>
        <p className="lead">{tree.care}</p>
        <AllTrees />
      </div>
    </article>
  );
}

TreePage.routeInputs = ['tree'];

export function About() {
  return (
    <>
      <h1>About</h1>
      <p className="lead">Every page here is a file that the build has written. It reads the same with scripts off.</p>
    </>
  );
}

export function NotFound() {
  return (
    <>
      <h1>Nothing grows here</h1>
      <AllTrees />
    </>
  );
}

function AllTrees() {
  return (
    <Link to={{ to: '/' }} exact>
      All trees
    </Link>
  );
}
