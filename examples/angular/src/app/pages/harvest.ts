import { Component, resource } from '@angular/core';
import { RouterLink } from '@angular/router';
import { fetchHarvest } from '../orchard';

@Component({
  selector: 'app-harvest',
  imports: [RouterLink],
  template: `
    <h1>Harvest</h1>
    <p class="muted">This list arrives late. Scroll, follow a link and go back, or reload: it returns to its place.</p>
    <ul class="rows">
      @for (week of weeks.value(); track week.number) {
        <li [id]="'week-' + week.number">
          Week {{ week.number }}: <a [routerLink]="['../trees', week.tree.id]">{{ week.tree.name }}</a>
        </li>
      } @empty {
        <li>Loading…</li>
      }
    </ul>
  `,
})
export class HarvestPage {
  protected readonly weeks = resource({ loader: fetchHarvest });
}
