import {
  defineComponent,
  getCurrentInstance,
  h,
  KeepAlive,
  mergeProps,
  onScopeDispose,
  provide,
  toRaw,
  type Component,
  type DefineSetupFnComponent,
  type Slots,
} from 'vue';
import { fullPathOf } from '../match/placed-route.js';
import { routerError } from '../support/errors.js';
import { watchProps } from '../view/inputs.js';
import type { OutletView } from '../view/outlet.js';
import { HOST, ROUTE, useStore } from './context.js';
import { elementsOf } from './elements.js';
import { useBoundary } from './errors.js';
import { guardProps } from './options.js';
import { declaredProps } from './props.js';

interface ViewProps {
  readonly view: OutletView;
}

/** What an outlet's slot adds to a view. */
export interface Extras {
  readonly attrs: Readonly<Record<string, unknown>>;
  readonly slots: Slots;
  readonly ref: (handle: unknown) => void;
  /** Has the slot build the view anew. */
  readonly restart: () => void;
}

interface ContentProps extends ViewProps {
  readonly extras?: Extras;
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

export const Content: DefineSetupFnComponent<ContentProps> = /* @__PURE__ */ defineComponent(
  (props: ContentProps) => {
    const { view } = props;
    const { kind, route } = view;
    const component = toRaw(view.component) as Component;
    const instance = getCurrentInstance()!;
    const elements = (): Element[] => elementsOf(instance.subTree);
    const boundary = useBoundary(view, props.extras?.restart);
    const inputs = useStore(watchProps(route, kind === 'route' ? declaredProps(component) : []));

    function ref(handle: unknown): void {
      // Vue clears the ref of a hidden view, but one behind a pending view may yet be asked by canDeactivate.
      route.exposeView(handle ?? route.view);
      props.extras?.ref(handle);
    }

    guardProps(component);
    provide(ROUTE, route);
    provide(HOST, () => (kind === 'route' && !boundary.hasFailed() ? route : undefined));
    if (kind !== 'pending') onScopeDispose(route.attachView(elements));

    const Invalid = (): never => {
      throw routerError('invalid-view', fullPathOf(route.snapshot));
    };
    const shown = Object(component) === component ? component : Invalid;
    return () => {
      if (kind === 'route' && boundary.hasFailed()) route.exposeView(null);
      const { attrs = {}, slots } = props.extras ?? {};
      // The other props are meant for the route's own view, and would fall through to the element of any other.
      const looks = Object.fromEntries(Object.entries(attrs).filter(([name]) => name === 'class' || name === 'style'));
      const errorView = boundary.render(looks);
      if (errorView) return errorView;
      if (kind === 'pending') return h(shown, { ...looks, ...boundary.hooks });
      // Vue reads `sort-by` as `sortBy`, and takes the last, so the URL never overrides what the app gives.
      return h(shown, mergeProps(inputs.value, attrs, { ...boundary.hooks, ref }), slots);
    };
  },
  { name: 'OutletContent', props: ['view', 'extras'] },
);
