import { Link, useRoute, type ErrorViewProps } from 'espalier/react';

export function Loading() {
  return <p className="muted">Loading…</p>;
}

export function NotFound() {
  return (
    <>
      <h1>Nothing grows here</h1>
      <a href="/trees">See the trees</a>
    </>
  );
}

/** The `**` route below `trees`, which shows in place of a tree whose resolver throws notFound(). */
export function NoSuchTree() {
  return (
    <>
      <h1>Nothing grows here</h1>
      <p>{`No tree is called “${useRoute().url.join('/')}”.`}</p>
      <Link to={{ to: '/trees' }} exact>
        See the trees
      </Link>
    </>
  );
}

export function Problem({ error, retry }: ErrorViewProps) {
  return (
    <>
      <h1>That did not work</h1>
      <p role="alert">{error instanceof Error ? error.message : 'Something went wrong.'}</p>
      <button onClick={retry}>Try again</button>
    </>
  );
}
