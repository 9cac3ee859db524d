import { mountRouter } from 'espalier/dom';

function fill(element, markup) {
  element.innerHTML = markup;
  for (const link of element.querySelectorAll('espalier-link')) {
    if (link.dataset.to) link.to = JSON.parse(link.dataset.to);
    if (link.dataset.options) link.options = JSON.parse(link.dataset.options);
  }
}

export function component({ name, render, leaveGuard, onBuild, onDestroy }) {
  return (route, { signal, error, retry }) => {
    const section = Object.assign(document.createElement('section'), { id: name });
    let shown;
    function update() {
      const { params, queryParams, query, data } = route.snapshot;
      const markup = render({ params, queryParams, query, data, error });
      if (markup !== shown) fill(section, (shown = markup));
    }
    update();
    for (const key of ['params', 'queryParams', 'data']) route[key].subscribe(update);
    section.addEventListener('click', ({ target }) => target.matches('[data-retry]') && retry());
    if (leaveGuard) signal.addEventListener('abort', route.addLeaveGuard(leaveGuard));
    signal.addEventListener('abort', onDestroy);
    onBuild();
    return section;
  };
}

export function mount(router, container, markup) {
  fill(container, markup);
  return mountRouter(router, container === document.body ? document : container);
}
