import { html, type TemplateResult } from 'lit';
import { t } from '../language/translate.js';
import { icon } from '../ui/icon.js';
import { View } from '../ui/view.js';
import './modal.css';

/** A view in a `<dialog>`. The URL decides whether it is open, so closing it is a navigation. */
export class Modal extends View {
  protected dialog(heading: string, content: unknown): TemplateResult {
    return html`<dialog aria-labelledby="modal-heading" closedby="any" @close=${this.#leave}>
      <div class="stack padded">
        <form method="dialog" class="row spread">
          <h2 id="modal-heading">${heading}</h2>
          <button class="icon-button" aria-label=${t('Close')}>${icon('close')}</button>
        </form>
        ${content}
      </div>
    </dialog>`;
  }

  override firstUpdated(): void {
    if (this.isConnected) this.querySelector('dialog')!.showModal();
  }

  #leave(): void {
    void this.route.router.navigate({ outlets: { modal: null } });
  }
}
