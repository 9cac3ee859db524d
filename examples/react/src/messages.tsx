import type { ErrorViewProps } from 'espalier/react';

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

export function Problem({ error, retry }: ErrorViewProps) {
  return (
    <>
      <h1>That did not work</h1>
      <p role="alert">{error instanceof Error ? error.message : 'Something went wrong.'}</p>
      <button onClick={retry}>Try again</button>
    </>
  );
}
