import type { Router } from 'espalier';
import { Link, Outlet, RouterProvider } from 'espalier/react';

export function App({ router }: { router: Router }) {
  return (
    <RouterProvider router={router}>
      <header>
        <strong>The Wall Almanac</strong>
        <nav>
          <Link to={{ to: '/' }} exact>
            Trees
          </Link>
          <Link to={{ to: '/about' }}>About</Link>
        </nav>
      </header>
      <div className="panes">
        <main>
          <Outlet />
        </main>
      </div>
    </RouterProvider>
  );
}
