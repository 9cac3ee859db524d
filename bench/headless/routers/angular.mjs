import '@angular/compiler';
import { LocationStrategy } from '@angular/common';
import { Component } from '@angular/core';
import { createApplication } from '@angular/platform-browser';
import { INITIAL_CONFIG, platformServer, provideServerRendering } from '@angular/platform-server';
import { provideRouter, Router } from '@angular/router';
import { CHILDREN } from '../../table.mjs';

const component = Component({ template: '' })(class {});
const leafOf = (route) => (route.firstChild ? leafOf(route.firstChild) : route);
const describe = ({ routeConfig, params }) => ({ route: routeConfig.data.name, id: params.id });

/** Remembers the last URL only, which is less than the other routers' histories do. */
class LastLocation extends LocationStrategy {
  url = '/';
  state = null;
  path = () => this.url;
  getState = () => this.state;
  getBaseHref = () => '';
  prepareExternalUrl = (url) => url;
  onPopState = () => {};
  replaceState = (state, _title, path, query) => Object.assign(this, { state, url: query ? `${path}?${query}` : path });
  pushState = this.replaceState;
}

const platformRef = platformServer([{ provide: INITIAL_CONFIG, useValue: { document: '<body></body>' } }]);

// It has no public way to match a URL without going there.
export async function open(sections, url) {
  const routes = sections.map((section) => ({
    path: section,
    component,
    children: CHILDREN.map((path) => ({ path, component, data: { name: `/${section}/${path}` } })),
  }));
  const providers = [
    provideServerRendering(),
    provideRouter(routes),
    { provide: LocationStrategy, useClass: LastLocation },
  ];
  const router = (await createApplication({ providers }, { platformRef })).injector.get(Router);
  await router.navigateByUrl(url);
  return {
    navigate: (visit) => router.navigateByUrl(visit.url),
    shown: () => describe(leafOf(router.routerState.snapshot.root)),
    prepare: (visit) => ({ ...visit, commands: [visit.route.replace('/:id', ''), ...Object.values(visit.params)] }),
    href: ({ commands, query }) => router.serializeUrl(router.createUrlTree(commands, { queryParams: query })),
  };
}
