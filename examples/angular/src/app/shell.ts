import { JsonPipe } from '@angular/common';
import { Component, computed, input } from '@angular/core';
import { RouterLink, RouterLinkActive, RouterOutlet } from '@angular/router';
import { injectAllParams, injectLink } from 'espalier/angular';

const WORDS = {
  en: { trees: 'Trees', files: 'Files', harvest: 'Harvest', journal: 'Journal' },
  fr: { trees: 'Arbres', files: 'Fichiers', harvest: 'Récolte', journal: 'Carnet' },
};

@Component({
  selector: 'app-shell',
  imports: [JsonPipe, RouterLink, RouterLinkActive, RouterOutlet],
  template: `
    <header>
      <strong>Orchard</strong>
      <nav aria-label="Pages" [lang]="lang() ?? 'en'">
        <a routerLink="trees" routerLinkActive="active">{{ words().trees }}</a>
        <a routerLink="browse" routerLinkActive="active">{{ words().files }}</a>
        <a routerLink="harvest" routerLinkActive="active">{{ words().harvest }}</a>
        <a routerLink="journal/2024" routerLinkActive="active">{{ words().journal }}</a>
        <a routerLink="wiki" routerLinkActive="active">Wiki</a>
      </nav>
      <nav aria-label="Tools">
        <a [routerLink]="link({ outlets: { side: 'notes' } })">Notes</a>
        @if (lang() === 'fr') {
          <a [routerLink]="link({ params: { lang: null } })" lang="en">English</a>
        } @else {
          <a [routerLink]="link({ params: { lang: 'fr' } })" lang="fr">Français</a>
        }
      </nav>
    </header>
    <main tabindex="0"><router-outlet /></main>
    <div><router-outlet name="side" /></div>
    <footer class="muted">
      Params of all outlets: <code>{{ params() | json }}</code>
    </footer>
  `,
})
export class Shell {
  readonly lang = input<'en' | 'fr'>();

  protected readonly link = injectLink();
  protected readonly params = injectAllParams();
  protected readonly words = computed(() => WORDS[this.lang() ?? 'en']);
}
