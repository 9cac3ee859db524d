import type { Router } from 'espalier';
import { Link, Outlet, RouterProvider, useNavigation } from 'espalier/react';
import { StrictMode } from 'react';
import { Trail } from './trail.js';

export function App({ router }: { router: Router }) {
  return (
    <StrictMode>
      <RouterProvider router={router}>
        <Header />
        <div className="panes">
          <main>
            <Trail />
            <Outlet />
          </main>
          <div className="panels">
            <Outlet name="guide" />
            <Outlet name="side" />
          </div>
        </div>
      </RouterProvider>
    </StrictMode>
  );
}

function Header() {
  return (
    <header aria-busy={useNavigation() !== null}>
      <strong>Orchard</strong>
      <nav>
        <Link to={{ to: '/trees' }}>Trees</Link>
        <Link to={{ to: '/search' }}>Search</Link>
        <Link to={{ outlets: { side: { to: 'notes' } } }}>Notes</Link>
      </nav>
    </header>
  );
}
