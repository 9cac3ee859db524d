// An empty page that hands the router to the tests, each of which builds the app that it needs.
import * as core from 'espalier';
import * as dom from 'espalier/dom';

const built = [];

/** A view function that shows `markup` in a <section id=name>, and notes in `built` that it was called. */
const view =
  (name, markup = name) =>
  () => {
    built.push(name);
    return Object.assign(document.createElement('section'), { id: name, innerHTML: markup });
  };

async function boot(routes, { markup = '<espalier-outlet></espalier-outlet>', ...options } = {}) {
  document.body.innerHTML = markup;
  window.router = core.createRouter({ routes, history: options.history ?? core.browserHistory(), ...options });
  window.unmount = dom.mountRouter(window.router);
  await window.router.start().catch(() => {});
}

Object.assign(window, core, dom, { boot, built, view });
