import { Link } from 'espalier/react';

export default function NotFound() {
  return (
    <>
      <h1>Nothing grows here</h1>
      <Link to={{ to: '/trees' }}>See the trees</Link>
    </>
  );
}
