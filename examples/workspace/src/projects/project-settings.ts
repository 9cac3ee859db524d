import { html } from 'lit';
import { findProject, type Project } from '../data/projects.js';
import { View } from '../ui/view.js';

export class ProjectSettings extends View {
  static override properties = { project: {}, progress: { state: true } };
  declare project: Project;
  declare progress: 'unsaved' | 'saved' | undefined;

  /** The route's `canDeactivate` guard reads this. */
  get isUnsaved(): boolean {
    return this.progress === 'unsaved';
  }

  override render() {
    return html`<form class="card stack padded" @input=${this.#onInput} @submit=${this.#save}>
      <label class="field">Name <input name="name" required .value=${this.project.name} /></label>
      <label class="field">Summary <textarea name="summary" rows="3" .value=${this.project.summary}></textarea></label>
      <div class="row spread">
        <button class="button primary">Save</button>
        <span class="muted" role="status">${this.progress && (this.isUnsaved ? 'Unsaved changes' : 'Saved')}</span>
      </div>
    </form>`;
  }

  #onInput(): void {
    this.progress = 'unsaved';
  }

  #save(event: SubmitEvent): void {
    event.preventDefault();
    Object.assign(findProject(this.project.slug)!, Object.fromEntries(new FormData(event.target as HTMLFormElement)));
    this.progress = 'saved';
    // Runs the resolvers again, so that the heading and the title show the new name.
    void this.route.router.reload();
  }
}

customElements.define('project-settings', ProjectSettings);
