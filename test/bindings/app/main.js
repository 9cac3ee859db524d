// An empty page that hands the router to the tests, each of which builds the app that it needs. Views are written as
// markup, which the binding's kit turns into components of its own: so one test serves every binding.
import * as core from 'espalier';
import * as kit from 'kit';
import { coreOf } from '../../../src/navigation/core.js';

const built = [];
const destroyed = [];

/**
 * A view that shows `markup` in a <section id=name>. If `markup` is a function, it is given the route's `params`,
 * `queryParams`, `query` and `data`, and in an error view the `error`.
 * A click on <button data-retry> retries, `options.leaveGuard` guards the view, and canDeactivate is given `{ id }`.
 */
const view = (name, markup = name, options = {}) =>
  kit.component({
    name,
    render: typeof markup === 'function' ? markup : () => markup,
    onBuild: () => built.push(name),
    onDestroy: () => destroyed.push(name),
    ...options,
  });

async function boot(routes, { markup = '<espalier-outlet></espalier-outlet>', ...options } = {}) {
  window.router = core.createRouter({ routes, history: options.history ?? core.browserHistory(), ...options });
  const started = window.router.start().catch(() => {});
  window.unmount = kit.mount(window.router, document.body, markup);
  await started;
}

/** The tag names of what the plug-ins are told is the page's view. */
const tagsOfView = () =>
  coreOf(window.router)
    .root.children[0].elements()
    .map((element) => element.localName);

Object.assign(window, core, { tagsOfView, boot, built, destroyed, kit, view });
