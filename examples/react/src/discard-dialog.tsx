import { useEffect, useRef } from 'react';

export function DiscardDialog({ proceed, stay }: { proceed: () => void; stay: () => void }) {
  const dialog = useRef<HTMLDialogElement>(null);
  useEffect(() => dialog.current!.showModal(), []);

  // Closing it, by the button or by Escape, has the browser put the focus back.
  return (
    <dialog ref={dialog} aria-labelledby="discard" onClose={stay}>
      <h2 id="discard">Discard your changes?</h2>
      <p>They have not been saved.</p>
      <form method="dialog" className="actions">
        <button className="primary">Keep editing</button>
        <button type="button" onClick={proceed}>
          Discard
        </button>
      </form>
    </dialog>
  );
}
