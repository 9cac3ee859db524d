import { Component } from '@angular/core';
import { RouterLink } from '@angular/router';

@Component({
  selector: 'app-not-found',
  imports: [RouterLink],
  template: `
    <h1>Not found</h1>
    <p>Nothing grows here. <a routerLink="/trees">See the trees</a>.</p>
  `,
})
export class NotFoundPage {}
