import { Link, useBreadcrumbs, useRefresh } from 'espalier/react';

/** The line above every page: where it is, and whether its data is being refreshed. */
export function Trail() {
  const crumbs = useBreadcrumbs().filter(({ title }) => title);
  const { isRefreshing, error } = useRefresh();

  return (
    <div className="trail">
      <nav aria-label="Breadcrumbs">
        {crumbs.length > 1 && (
          <ol>
            {crumbs.map(({ to, href, title }) => (
              <li key={href}>
                <Link to={to} exact>
                  {title}
                </Link>
              </li>
            ))}
          </ol>
        )}
      </nav>
      <span role="status" className="muted">
        {isRefreshing ? 'Updating…' : error ? 'This may be out of date.' : ''}
      </span>
    </div>
  );
}
