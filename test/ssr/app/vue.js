import { EspalierPlugin, Link, Outlet, useRouteData } from 'espalier/vue';
import { createSSRApp, h as vnode, onMounted } from 'vue';
import { optionsFor } from './routes.js';

const h = (type, props, ...children) => vnode(type, props, typeof type === 'string' ? children : () => children);

const view = (render) => ({
  props: ['error'],
  setup(props) {
    const data = useRouteData();
    onMounted(() => globalThis.onViewMounted?.());
    return () => render({ data: data.value, error: props.error });
  },
});

export const { Shell, routes } = optionsFor({ h, Link, Outlet, view });
export const appOf = (router) => createSSRApp(Shell).use(EspalierPlugin, router);
