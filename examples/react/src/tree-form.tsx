import { Link, Redirect, useBlocker, useRouteData, useRouter } from 'espalier/react';
import { useState, type SyntheticEvent } from 'react';
import { saveTree } from '../../shared/data.js';
import type { Tree } from '../../shared/trees.js';
import { DiscardDialog } from './discard-dialog.js';

export default function EditPage() {
  const { tree } = useRouteData('/trees/:id/edit');
  // A view stays when only its params change, but another tree needs a new draft.
  return <TreeForm key={tree.id} tree={tree} />;
}

function TreeForm({ tree }: { tree: Tree }) {
  const router = useRouter();
  const [name, setName] = useState(tree.name);
  const [care, setCare] = useState(tree.care);
  const [status, setStatus] = useState<'editing' | 'saving' | 'saved'>('editing');
  const [problem, setProblem] = useState('');
  const { isBlocked, proceed, stay } = useBlocker(name !== tree.name || care !== tree.care);
  const page = { to: '/trees/:id', params: { id: tree.id } } as const;

  async function save(event: SyntheticEvent) {
    event.preventDefault();
    setStatus('saving');
    try {
      await saveTree(router, tree.id, { name, care });
      setStatus('saved');
    } catch (error) {
      setProblem((error as Error).message);
      setStatus('editing');
    }
  }

  return (
    <>
      <h1>Edit {tree.name}</h1>
      <form onSubmit={save}>
        <label>
          Name <input required value={name} onChange={(event) => setName(event.target.value)} />
        </label>
        <label>
          Care <textarea rows={4} value={care} onChange={(event) => setCare(event.target.value)} />
        </label>
        {problem && <p role="alert">{problem}</p>}
        <div className="actions">
          <button className="primary" disabled={status !== 'editing'}>
            Save
          </button>
          <Link to={page} exact>
            Cancel
          </Link>
        </div>
      </form>
      {isBlocked && <DiscardDialog proceed={proceed} stay={stay} />}
      {/* Unlike a call of navigate, this does nothing if the user has left during the save. */}
      {status === 'saved' && <Redirect to={page} options={{ skipLeaveGuards: true }} />}
    </>
  );
}
