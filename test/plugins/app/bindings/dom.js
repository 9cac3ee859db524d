import { mountRouter } from 'espalier/dom';
import { fill } from '../markup.js';

/** Like Lit, it draws a view with a shadow root a microtask late. */
export const view = (definition) => () => {
  const element = document.createElement('section');
  function draw() {
    for (const [name, place] of fill(element, definition))
      place.append(Object.assign(document.createElement('espalier-outlet'), { name }));
  }
  if (definition.shadow) queueMicrotask(draw);
  else draw();
  queueMicrotask(() => definition.onMount?.(element.shadowRoot ?? element));
  return element;
};

export function mount(router, shell, container) {
  mountRouter(router);
  container.append(shell());
}
