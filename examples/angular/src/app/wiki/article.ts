import { Component, input } from '@angular/core';

@Component({
  selector: 'app-article',
  standalone: false,
  template: `
    <h1>{{ name() ?? 'Wiki' }}</h1>
    <p class="muted">A lazy NgModule. Angular's own serializer would lose a part of each of these addresses.</p>
    <ul class="rows">
      @for (address of addresses; track address) {
        <li>
          <a [href]="address">{{ address }}</a>
        </li>
      }
    </ul>
  `,
})
export class ArticlePage {
  readonly name = input<string>();

  protected readonly addresses = ['/wiki/Espalier_(gardening)', '/wiki//Cordon'];
}
