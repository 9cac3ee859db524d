import type { Router } from 'espalier';
import { Link, Outlet, RouterProvider, useNavigation } from 'espalier/react';
import { StrictMode } from 'react';

export function App({ router }: { router: Router }) {
  return (
    <StrictMode>
      <RouterProvider router={router}>
        <Header />
        <div className="panes">
          <main>
            <Outlet />
          </main>
          <Outlet name="side" />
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
        <Link to={{ outlets: { side: { to: 'notes' } } }}>Notes</Link>
      </nav>
    </header>
  );
}
