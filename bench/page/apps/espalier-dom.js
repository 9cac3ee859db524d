import { browserHistory, createRouter } from 'espalier';
import { mountRouter } from 'espalier/dom';
import { LINKS, tableWith } from '../links.mjs';

const create = (name, properties) => Object.assign(document.createElement(name), properties);

function page(route) {
  const heading = create('h1');
  route.params.subscribe(({ id }) => (heading.textContent = id));
  return heading;
}

function link({ id, route }) {
  const element = create('espalier-link', { to: { to: route, params: { id } } });
  element.append(create('a', { textContent: id }));
  return element;
}

const routes = [
  ...tableWith({ component: () => create('espalier-outlet') }, { component: page }),
  { path: 'help', outlet: 'side', component: () => create('aside') },
];
const router = createRouter({ routes, history: browserHistory() });
mountRouter(router);

const nav = create('nav');
nav.append(...LINKS.map(link));
document.querySelector('main').append(create('espalier-outlet'), create('espalier-outlet', { name: 'side' }), nav);
await router.start();
