import { Component, computed, input } from '@angular/core';
import { RouterLink } from '@angular/router';
import { injectLink } from 'espalier/angular';
import { TREES } from '../orchard';

@Component({
  selector: 'app-trees',
  imports: [RouterLink],
  template: `
    <h1>Trees</h1>
    <p class="muted">
      One route and one component, with or without an id. What you type here stays as you pick a tree.
    </p>
    <label>Reminder <input /></label>
    <ul class="cards">
      @for (each of trees; track each.id) {
        <li>
          <a [routerLink]="link({ params: { id: each.id } })" [class.active]="each === tree()">
            <span class="fruit" [style.background]="each.color"></span>{{ each.name }}
          </a>
        </li>
      }
    </ul>
    @if (tree(); as tree) {
      <section>
        <h2>{{ tree.name }}</h2>
        <p>
          {{ tree.care }} Tended by
          <a [routerLink]="link({ to: '/:lang(en|fr)?/@{:handle}', params: { lang: lang(), handle: tree.gardener } })"
            >&#64;{{ tree.gardener }}</a
          >.
        </p>
        <a [routerLink]="link({ params: { id: null } })">All trees</a>
      </section>
    }
  `,
})
export class TreesPage {
  readonly lang = input<string>();
  readonly id = input<string>();

  protected readonly link = injectLink();
  protected readonly trees = TREES;
  protected readonly tree = computed(() => TREES.find((tree) => tree.id === Number(this.id())));
}
