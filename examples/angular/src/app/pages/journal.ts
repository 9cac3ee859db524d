import { Component, input } from '@angular/core';
import { RouterLink } from '@angular/router';
import { injectLink } from 'espalier/angular';
import { WEEKS } from '../orchard';

@Component({
  selector: 'app-journal',
  imports: [RouterLink],
  template: `
    <h1>Journal {{ year() }}</h1>
    <p class="muted">
      This page is kept alive: leave it and come back, and the draft and the scroll position are still here.
      <a [routerLink]="link({ params: { year: +year() + 1 } })">Next year</a>
    </p>
    <label>Draft <textarea rows="3"></textarea></label>
    <ul class="rows">
      @for (week of weeks; track week.number) {
        <li>Week {{ week.number }}: {{ week.tree.care }}</li>
      }
    </ul>
  `,
})
export class JournalPage {
  readonly year = input.required<string>();

  protected readonly link = injectLink();
  protected readonly weeks = WEEKS;
}
