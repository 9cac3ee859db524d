import { Component, input } from '@angular/core';

@Component({
  selector: 'app-profile',
  template: `
    <h1>&#64;{{ handle() }}</h1>
    <p class="muted">The param is a part of a segment.</p>
  `,
})
export class ProfilePage {
  readonly handle = input.required<string>();
}
