import { Outlet, RouterProvider } from 'espalier/react';
import { createElement as h, StrictMode, useCallback, useState } from 'react';
import { createPortal, flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { fill } from '../markup.js';

export const view = (definition) =>
  function View() {
    const [places, setPlaces] = useState([]);
    const ref = useCallback((element) => {
      // StrictMode and <Activity> hand over the same element again.
      if (!element || element.id) return;
      setPlaces(fill(element, definition));
      definition.onMount?.(element.shadowRoot ?? element);
    }, []);
    return h('section', { ref }, ...places.map(([name, place]) => createPortal(h(Outlet, { name }), place)));
  };

export function mount(router, shell, container) {
  flushSync(() => createRoot(container).render(h(StrictMode, null, h(RouterProvider, { router }, h(shell)))));
}
