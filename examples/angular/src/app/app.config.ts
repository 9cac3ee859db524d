import { provideBrowserGlobalErrorListeners, type ApplicationConfig } from '@angular/core';
import { provideRouter, withComponentInputBinding } from '@angular/router';
import { provideForgivingUrls, provideKeepAlive, provideScrollRestoration, withPatterns } from 'espalier/angular';
import { routes } from './app.routes';

export const appConfig: ApplicationConfig = {
  providers: [
    provideBrowserGlobalErrorListeners(),
    provideRouter(withPatterns(routes), withComponentInputBinding()),
    provideKeepAlive({ limit: 2 }),
    provideScrollRestoration(),
    provideForgivingUrls(),
  ],
};
