import { Component, input } from '@angular/core';
import { RouterLink } from '@angular/router';
import { injectLink } from 'espalier/angular';
import { WEEKS } from '../orchard';

@Component({
  selector: 'app-notes',
  imports: [RouterLink],
  template: `
    <aside>
      <h2>Notes{{ topic() ? ' on ' + topic() : '' }}</h2>
      <p>
        <a [routerLink]="link({ params: { topic: 'pruning' } })">Pruning</a> ·
        <a [routerLink]="link({ params: { topic: 'frost' } })">Frost</a> ·
        <a [routerLink]="link({ outlets: { side: null } })">Close</a>
      </p>
      <ul class="rows">
        @for (week of weeks; track week.number) {
          <li>{{ week.tree.care }}</li>
        }
      </ul>
    </aside>
  `,
})
export default class NotesPanel {
  readonly topic = input<string>();

  protected readonly link = injectLink();
  protected readonly weeks = WEEKS;
}
