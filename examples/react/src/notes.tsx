import { Link, useLeaveGuard } from 'espalier/react';
import { useState } from 'react';

export function Notes() {
  const [draft, setDraft] = useState('');
  useLeaveGuard(() => !draft || confirm('Discard your notes?'));

  return (
    <aside>
      <h2>Notes</h2>
      <label>
        <small>This panel is in the URL, and stays open as you browse.</small>
        <textarea rows={6} value={draft} onChange={(event) => setDraft(event.target.value)} />
      </label>
      <Link to={{ outlets: { side: null } }} exact>
        Close
      </Link>
    </aside>
  );
}
