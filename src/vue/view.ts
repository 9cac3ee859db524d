import {
  defineComponent,
  getCurrentInstance,
  h,
  KeepAlive,
  onScopeDispose,
  provide,
  toRaw,
  type Component,
  type DefineSetupFnComponent,
} from 'vue';
import { fullPathOf } from '../match/placed-route.js';
import { routerError } from '../support/errors.js';
import { watchProps } from '../view/inputs.js';
import type { OutletView } from '../view/outlet.js';
import { HOST, ROUTE, useStore } from './context.js';
import { elementsOf } from './elements.js';
import { useBoundary } from './errors.js';
import { declaredProps } from './props.js';

interface ViewProps {
  readonly view: OutletView;
}

/** One entry of an outlet. Being in a `<KeepAlive>` of its own, a hidden view hears `onDeactivated` and `onActivated`. */
export const View: DefineSetupFnComponent<ViewProps> = /* @__PURE__ */ defineComponent(
  (props: ViewProps) => {
    const { view } = props;
    const content = (): unknown => (props.view.isHidden ? [] : h(Content, { view }));
    return () => h(KeepAlive, null, content);
  },
  { name: 'OutletView', props: ['view'] },
);

const Content: DefineSetupFnComponent<ViewProps> = /* @__PURE__ */ defineComponent(
  ({ view }: ViewProps) => {
    const { kind, route } = view;
    const component = toRaw(view.component) as Component;
    const instance = getCurrentInstance()!;
    const elements = (): Element[] => elementsOf(instance.subTree);
    const boundary = useBoundary(view);
    const inputs = useStore(watchProps(route, kind === 'route' ? declaredProps(component) : []));
    // Vue clears the ref of a hidden view, but one behind a pending view may yet be asked by canDeactivate.
    const ref = (handle: unknown): void => route.exposeView(handle ?? route.view);

    provide(ROUTE, route);
    provide(HOST, () => (kind === 'route' && !boundary.hasFailed() ? route : undefined));
    if (kind !== 'pending') onScopeDispose(route.attachView(elements));

    const Invalid = (): never => {
      throw routerError('invalid-view', fullPathOf(route.snapshot));
    };
    const shown = Object(component) === component ? component : Invalid;
    return () => {
      if (kind === 'route' && boundary.hasFailed()) route.exposeView(null);
      return boundary.render() ?? h(shown, kind === 'route' ? { ...inputs.value, ref } : null);
    };
  },
  { name: 'OutletContent', props: ['view'] },
);
