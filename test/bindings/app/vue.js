import * as binding from 'espalier/vue';
import * as Vue from 'vue';
import { attributesOf, fromMarkup } from './markup.js';

const { createApp, onMounted, onUnmounted, reactive } = Vue;
const { Link, Outlet, EspalierPlugin } = binding;

/** For the tests of this binding alone. */
export const api = { ...Vue, ...binding };

const propsOf = (element) => Object.fromEntries(attributesOf(element));
const h = (type, props, children) => Vue.h(type, props, typeof type === 'string' ? children : () => children);
const nodesOf = (markup) => fromMarkup(markup, { h, Outlet, Link, propsOf });

export function component({ name, render, leaveGuard, onBuild, onDestroy }) {
  return {
    props: { error: null, retry: Function },
    setup(props, { expose }) {
      const values = reactive({
        params: binding.useParams(),
        queryParams: binding.useQueryParams(),
        query: binding.useParsedQuery(),
        data: binding.useRouteData(),
      });
      if (leaveGuard) binding.useLeaveGuard(leaveGuard);
      expose({ id: name });
      onMounted(onBuild);
      onUnmounted(onDestroy);
      const onClick = ({ target }) => target.matches('[data-retry]') && props.retry?.();
      return () => h('section', { id: name, onClick }, nodesOf(render({ ...values, error: props.error })));
    },
  };
}

export function mount(router, container, markup) {
  const app = createApp({ render: () => nodesOf(markup) }).use(EspalierPlugin, router);
  app.mount(container);
  return () => app.unmount();
}
