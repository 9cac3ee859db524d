import { html, render } from 'lit';

/** Asks whether to discard unsaved changes. The question is taken down if `signal` aborts. */
export function confirmDiscard(signal: AbortSignal): Promise<boolean> {
  const dialog = document.createElement('dialog');
  dialog.setAttribute('aria-labelledby', 'discard-heading');
  render(
    html`<form method="dialog" class="stack padded">
      <h2 id="discard-heading">Discard your changes?</h2>
      <p class="muted">They have not been saved.</p>
      <div class="row">
        <button class="button primary">Keep editing</button>
        <button class="button" value="discard">Discard</button>
      </div>
    </form>`,
    dialog,
  );
  document.body.append(dialog);
  dialog.showModal();
  signal.addEventListener('abort', () => dialog.close());

  return new Promise((resolve) => {
    dialog.addEventListener('close', () => {
      dialog.remove();
      resolve(dialog.returnValue === 'discard');
    });
  });
}
