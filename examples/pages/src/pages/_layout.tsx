import { Link, Outlet, useNavigation } from 'espalier/react';

export default function Shell() {
  return (
    <>
      <header aria-busy={useNavigation() !== null}>
        <strong>Orchard</strong>
        <nav>
          <Link to={{ to: '/trees' }}>Trees</Link>
          <Link to={{ to: '/pruning' }}>Pruning</Link>
          <Link to={{ outlets: { side: { to: 'jobs' } } }}>Jobs</Link>
        </nav>
      </header>
      <div className="panes">
        <main>
          <Outlet />
        </main>
        <Outlet name="side" />
      </div>
      <footer>
        Each page is a file in <code>src/pages</code>. Add one while the server runs, and it has a URL.
      </footer>
    </>
  );
}
