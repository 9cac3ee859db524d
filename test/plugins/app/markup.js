/** Puts a view's markup in `element`. Gives `[name, element]` for each place where the binding is to put an outlet. */
export function fill(element, { id, markup, shadow }) {
  element.id = id;
  const root = shadow ? (element.shadowRoot ?? element.attachShadow({ mode: 'open' })) : element;
  root.innerHTML = markup;
  return [...root.querySelectorAll('[data-outlet]')].map((place) => [place.dataset.outlet, place]);
}
