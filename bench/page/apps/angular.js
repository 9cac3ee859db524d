import '@angular/compiler';
import { Component, inject } from '@angular/core';
import { toSignal } from '@angular/core/rxjs-interop';
import { bootstrapApplication } from '@angular/platform-browser';
import { ActivatedRoute, provideRouter, RouterLink, RouterLinkActive, RouterOutlet } from '@angular/router';
import { LINKS, tableWith } from '../links.mjs';

const Page = Component({ template: '<h1>{{ params().id }}</h1>' })(
  class {
    params = toSignal(inject(ActivatedRoute).params);
  },
);
const Section = Component({ imports: [RouterOutlet], template: '<router-outlet />' })(class {});
const App = Component({
  selector: 'main',
  imports: [RouterOutlet, RouterLink, RouterLinkActive],
  template: `
    <router-outlet />
    <nav>
      @for (link of links; track link.id) {
        <a [routerLink]="link.url" routerLinkActive="active" ariaCurrentWhenActive="page">{{ link.id }}</a>
      }
    </nav>`,
})(
  class {
    links = LINKS;
  },
);

await bootstrapApplication(App, { providers: [provideRouter(tableWith({ component: Section }, { component: Page }))] });
