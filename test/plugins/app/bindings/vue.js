import { EspalierPlugin, Outlet } from 'espalier/vue';
import { createApp, h, onMounted, shallowRef, Teleport } from 'vue';
import { fill } from '../markup.js';

export const view = (definition) => ({
  setup() {
    const section = shallowRef();
    const places = shallowRef([]);
    onMounted(() => {
      places.value = fill(section.value, definition);
      definition.onMount?.(section.value.shadowRoot ?? section.value);
    });
    const outlet = ([name, to]) => h(Teleport, { to }, h(Outlet, { name }));
    return () => h('section', { ref: section }, places.value.map(outlet));
  },
});

export function mount(router, shell, container) {
  createApp(shell).use(EspalierPlugin, router).mount(container);
}
