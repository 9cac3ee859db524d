import { Link, Redirect, useParams } from 'espalier/react';
import { guideTo } from '../../shared/trees.js';

export function Guide() {
  const guide = guideTo(useParams('/(guide::form)').form);
  if (!guide) return <Redirect to={{ outlets: { guide: null } }} />;

  return (
    <aside>
      <h2>{guide.title}</h2>
      <p>{guide.text}</p>
      <Link to={{ outlets: { guide: null } }} exact>
        Close the guide
      </Link>
    </aside>
  );
}
