import { Component, computed, input } from '@angular/core';
import { RouterLink } from '@angular/router';
import { FILES } from '../orchard';

@Component({
  selector: 'app-files',
  imports: [RouterLink],
  template: `
    <h1>{{ path() ?? 'Files' }}</h1>
    <p class="muted">
      A rest param takes any number of segments. So does the redirect of
      <a routerLink="/files/plans/north wall">an old link</a>.
    </p>
    <ul class="rows">
      @if (path()) {
        <li><a routerLink="..">Up</a></li>
      }
      @for (name of names(); track name) {
        <li>
          <a [routerLink]="name">{{ name }}</a>
        </li>
      }
    </ul>
  `,
})
export class FilesPage {
  readonly path = input<string>();

  protected readonly names = computed(() => {
    const folder = this.path() ? `${this.path()}/` : '';
    const inside = FILES.filter((file) => file.startsWith(folder));
    return new Set(inside.map((file) => file.slice(folder.length).split('/')[0]));
  });
}
